package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stringent.files.Setting;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;
import stringent.shape.form.TextForms;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;
import stringent.shape.kind.Kinds;

/** Reads the declaration of rows or of commands. */
public final class RowsParser {
    public static final List<String> ROW_KEYS =
            List.of("rows", "each", "where", "words", "total", "like", "until", "in-all-cases");
    public static final List<String> COMMAND_KEYS =
            List.of("commands", "forms", "where", "words", "total", "like", "until", "in-all-cases");

    static final String TOO_INTRICATE =
            "the conditions are too intricate to make tests for; write fewer, with no factors";

    private static final int MOST_FORMS = 20;
    private static final int MOST_WORDS = 8;
    private static final Inequalities NONE = new Inequalities(List.of());

    private final FieldDeclaration field;
    private final boolean hasCommands;
    private final Map<String, TextForm> words = new LinkedHashMap<>();
    private final List<String> numbers = new ArrayList<>();

    private RowsParser(FieldDeclaration field, boolean hasCommands) {
        this.field = field;
        this.hasCommands = hasCommands;
    }

    public static Field rows(FieldDeclaration field) {
        Setting each = field.find("each").orElseThrow(() -> field.error("say what a row holds; add each: l r"));
        return new RowsParser(field, false).parse("rows", Map.of(each, each.words()));
    }

    public static Field commands(FieldDeclaration field) {
        String example = "forms: [add w, count w]";
        Setting stated =
                field.find("forms").orElseThrow(() -> field.error("say what the commands are; add " + example));
        Map<Setting, List<String>> forms = new LinkedHashMap<>();
        stated.requireList(example)
                .items()
                .forEach(form ->
                        forms.put(form, List.of(form.requiredText().strip().split("\\s+"))));
        if (forms.size() > MOST_FORMS) {
            throw stated.error("there may be at most %s forms; write fewer".formatted(MOST_FORMS));
        }
        return new RowsParser(field, true).parse("commands", forms);
    }

    private Field parse(String key, Map<Setting, List<String>> written) {
        field.requireOwnLines("table");
        field.find("words").ifPresent(this::readWords);
        written.forEach(this::readNames);
        Where where = new WhereParser(numbers, field.above()).parse(field.find("where"));
        List<RowForm> forms = new ArrayList<>();
        written.forEach((setting, tokens) -> forms.add(form(setting, tokens, where, forms)));
        checkAllIsUsed(forms, where);
        Range range = Numbers.amounts(field.get(key), Numbers.ITEMS);
        long fewestInRow =
                forms.stream().mapToLong(RowForm::fewestLetters).min().orElseThrow();
        long mostInRow = forms.stream().mapToLong(RowForm::mostLetters).max().orElseThrow();
        int total =
                Numbers.total(field.setting(), field.find("total"), range.min() * fewestInRow, range.max() * mostInRow);
        if (total < forms.stream().mapToLong(RowForm::fewestLetters).max().orElseThrow()) {
            throw field.get("total").error("the total is too low for the words of one row; raise it");
        }
        Count count = Count.of(
                field,
                new Range(range.min(), fewestInRow == 0 ? range.max() : range.clamp(total / fewestInRow)),
                "count-of");
        count.checkTerminator(field, line -> forms.stream().anyMatch(form -> form.resembles(line)));
        RowLayout layout = new RowLayout(List.copyOf(forms), List.copyOf(numbers), List.copyOf(words.values()), where);
        return new RowsField(field.name(), layout, count, total, field.text("like"));
    }

    private void readWords(Setting stated) {
        for (Setting word :
                stated.requireMap("words: {w: " + Kinds.EXAMPLE + "}").entries().values()) {
            word.requireMap(word.key() + ": " + Kinds.EXAMPLE).allowOnly(TextForms.KEYS);
            FieldDeclaration part = field.part(word);
            part.refuse("a word in a row", List.of("spaces", "numbers"));
            TextForm form = TextForms.parse(part, TextForms.length(part, field.find("total")));
            if (form.length().min() == 0) {
                throw word.error("an empty word cannot be seen in a row; let its length start at 1");
            }
            words.put(word.key(), form);
        }
        if (words.size() > MOST_WORDS) {
            throw stated.error("there may be at most %s words; write fewer".formatted(MOST_WORDS));
        }
    }

    private void readNames(Setting setting, List<String> tokens) {
        if (tokens.isEmpty() || (hasCommands && !tokens.get(0).matches("[!-~]{1,20}"))) {
            throw setting.error(
                    hasCommands
                            ? "a command begins with a short word of printable ASCII; write add w"
                            : "a row needs a number or a word; write each: l r");
        }
        List<String> names = namesIn(tokens);
        for (String name : names) {
            if (!name.matches("\\p{L}[\\p{L}\\d_]{0,39}") || names.indexOf(name) != names.lastIndexOf(name)) {
                throw setting.error(
                        "\"%s\" cannot name a part of the row; write different names with spaces between, such as l r"
                                .formatted(name));
            }
            if (!words.containsKey(name) && !numbers.contains(name)) {
                numbers.add(name);
            }
        }
        if (numbers.size() > Inequality.MOST_NUMBERS) {
            throw setting.error("there may be at most %s numbers; let the forms share names, or write a sequence"
                    .formatted(Inequality.MOST_NUMBERS));
        }
    }

    private List<String> namesIn(List<String> tokens) {
        return tokens.subList(hasCommands ? 1 : 0, tokens.size());
    }

    private RowForm form(Setting setting, List<String> tokens, Where where, List<RowForm> earlier) {
        String command = hasCommands ? tokens.get(0) : "";
        if (earlier.stream().anyMatch(form -> form.command().equals(command))) {
            throw setting.error("two forms begin with %s; give each a word of its own".formatted(command));
        }
        List<String> names = namesIn(tokens);
        Inequalities stated = new Inequalities(where.inequalities().all().stream()
                .filter(each -> each.numbers().stream()
                        .allMatch(slot -> names.contains(numbers.get(slot - Inequality.FIRST_NUMBER))))
                .toList());
        List<RowForm.Cell> cells = new ArrayList<>();
        Inequalities rest = stated;
        for (int i = names.size() - 1; i >= 0; i--) {
            RowForm.Cell cell = cell(names.get(i), rest, field.find("where").orElse(setting));
            cells.add(0, cell);
            rest = cell.word() == null ? without(rest, cell.index()) : rest;
        }
        int fewestLetters = names.stream()
                .filter(words::containsKey)
                .map(words::get)
                .mapToInt(word -> word.length().min())
                .sum();
        return new RowForm(command, List.copyOf(cells), stated, rest, fewestLetters);
    }

    private RowForm.Cell cell(String name, Inequalities rest, Setting where) {
        if (words.containsKey(name)) {
            return new RowForm.Cell(name, List.copyOf(words.keySet()).indexOf(name), words.get(name), NONE);
        }
        int slot = Inequality.FIRST_NUMBER + numbers.indexOf(name);
        if (rest.on(slot, 1).isEmpty() || rest.on(slot, -1).isEmpty()) {
            throw where.error(
                    "%s needs a least and a greatest value; write where: 1 <= %s <= 1000, or if it is a word, words: {%s: %s}"
                            .formatted(name, name, name, Kinds.EXAMPLE));
        }
        return new RowForm.Cell(name, slot, null, new Inequalities(rest.on(slot, 1)).and(rest.on(slot, -1)));
    }

    private Inequalities without(Inequalities rest, int slot) {
        try {
            if (rest.leavesWholeValuesFor(slot)) {
                return rest.without(slot);
            }
            throw field.get("where").error(TOO_INTRICATE);
        } catch (ArithmeticException e) {
            throw field.get("where").error(TOO_INTRICATE);
        }
    }

    private void checkAllIsUsed(List<RowForm> forms, Where where) {
        for (String word : words.keySet()) {
            if (forms.stream()
                    .flatMap(form -> form.cells().stream())
                    .noneMatch(cell -> cell.name().equals(word))) {
                throw field.get("words").error("no row holds the word %s; add it to one, or remove it".formatted(word));
            }
        }
        if (words.isEmpty()) {
            field.refuse("a table without words", List.of("total", "like"));
        }
        for (Inequality each : where.inequalities().all()) {
            if (forms.stream().noneMatch(form -> form.stated().all().contains(each))) {
                throw field.get("where")
                        .error("a condition joins numbers that no one form has; write one for each form");
            }
        }
    }
}
