package stringent.shape.declaration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;
import stringent.files.Typos;
import stringent.files.YamlText;
import stringent.shape.declaration.InputLayout.Cases;
import stringent.shape.declaration.InputLayout.Framing;
import stringent.shape.generation.Menu;

/** Reads a {@code shape.yaml}, and refuses one whose inputs could not be generated or read back unambiguously. */
public final class LayoutParser {
    private static final String EXAMPLE = "lines: [s: " + FieldParser.EXAMPLE + "]";
    private static final Pattern END_OF_INPUT = Pattern.compile("(?i)end of (input|file)|EOF");
    private static final int MOST_FIELDS = 20;
    private static final int LONGEST_SMALL_INPUT = 100_000;

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, Setting> declarations = new HashMap<>();

    private LayoutParser() {}

    public static InputLayout parse(String yaml, String file) {
        return new LayoutParser().layout(YamlText.parse(file, yaml));
    }

    private InputLayout layout(Setting root) {
        Map<String, Setting> keys = root.requireMap(EXAMPLE)
                .allowOnly(List.of("lines", "cases", "tests-at-limit"))
                .entries();
        Setting linesKey = keys.get("lines");
        if (linesKey == null) {
            throw root.error("the shape needs lines; write " + EXAMPLE);
        }
        List<List<Field>> lines =
                linesKey.requireList(EXAMPLE).items().stream().map(this::line).toList();
        List<Field.Strings> strings = InputLayout.fieldsOf(lines, Field.Strings.class);
        if (strings.isEmpty()) {
            throw linesKey.error("the input needs a string; add the line - s: " + FieldParser.EXAMPLE);
        }
        fields.values().forEach(this::checkReferences);
        Cases cases = cases(keys.get("cases"), linesKey, strings, lines.get(0));
        Setting atLimit = keys.get("tests-at-limit");
        int testsAtLimit = atLimit == null ? Menu.AT_LIMIT : Numbers.number(atLimit, new Range(1, Menu.AT_LIMIT));
        return new InputLayout(lines, strings, cases, testsAtLimit);
    }

    private List<Field> line(Setting item) {
        Map<String, Setting> entries =
                item.requireMap("- s: " + FieldParser.EXAMPLE).entries();
        List<Field> line = new ArrayList<>();
        for (Setting declaration : entries.values()) {
            Field field = FieldParser.parse(declaration);
            if (field instanceof Field.Strings list && list.isList()) {
                checkPlaceOfList(declaration, entries.size());
            }
            if (fields.put(field.name(), field) != null) {
                throw declaration.error("two fields are called " + field.name() + "; rename one");
            }
            if (fields.size() > MOST_FIELDS) {
                throw declaration.error("a shape has at most " + MOST_FIELDS + " fields; write a list instead");
            }
            declarations.put(field.name(), declaration);
            line.add(field);
        }
        return List.copyOf(line);
    }

    private void checkPlaceOfList(Setting list, int fieldsOnLine) {
        if (fieldsOnLine > 1) {
            throw list.error("the list " + list.key() + " needs lines of its own; write a dash before each field");
        }
        if (fields.values().stream()
                .noneMatch(f -> f instanceof Field.Measure count && count.of().equals(list.key()))) {
            throw list.error("nothing says how long the list is; write - n: {count-of: " + list.key() + "} above it");
        }
    }

    private void checkReferences(Field field) {
        Setting declaration = Objects.requireNonNull(declarations.get(field.name()));
        Map<String, Setting> keys = declaration.entries();
        for (String key : List.of("length-of", "count-of", "like", "no-longer-than", "at-most-length-of")) {
            Setting reference = keys.get(key);
            if (reference == null) {
                continue;
            }
            Field.Strings target = target(reference, field, key.equals("count-of"));
            if (key.equals("like") && target.like() != null) {
                throw reference.error(
                        target.name() + " is itself like another string; let both be like one that has no like");
            }
            if (key.equals("no-longer-than") && field instanceof Field.Strings string) {
                checkBound(reference, string.length().min(), target);
            } else if (field instanceof Field.Parameter parameter) {
                checkBound(reference, parameter.range().min(), target);
            }
        }
    }

    private Field.Strings target(Setting reference, Field from, boolean isList) {
        List<String> candidates = fields.values().stream()
                .filter(field -> field instanceof Field.Strings s && s.isList() == isList && !field.equals(from))
                .map(Field::name)
                .toList();
        if (candidates.contains(reference.requiredText())
                && fields.get(reference.requiredText()) instanceof Field.Strings target) {
            return target;
        }
        String advice = candidates.isEmpty()
                ? "add one, or remove " + reference.key()
                : Typos.suggest(reference.requiredText(), candidates);
        throw reference.error(reference.key() + " must name " + (isList ? "a list" : "another single string")
                + ", and \"" + reference.requiredText() + "\" is none; " + advice);
    }

    private static void checkBound(Setting reference, int least, Field.Strings bound) {
        if (least > bound.length().min()) {
            throw reference.error(bound.name() + " may be too short for that; let its length start at " + least);
        }
        if (reference.key().equals("no-longer-than") && bound.noLongerThan() != null) {
            throw reference.error(bound.name() + " is itself bounded; name a string that has no no-longer-than");
        }
    }

    private static Cases cases(
            @Nullable Setting stated, Setting lines, List<Field.Strings> strings, List<Field> firstLine) {
        long fewest = strings.stream().mapToLong(Field.Strings::fewestLetters).sum();
        long most = strings.stream().mapToLong(Field.Strings::total).sum();
        Map<String, Setting> keys = stated == null
                ? Map.of()
                : stated.requireMap("cases: {count: 1..10}")
                        .allowOnly(List.of("count", "total", "until"))
                        .entries();
        Setting countKey = keys.get("count");
        if (stated != null && countKey == null) {
            throw stated.error("cases needs a count; write cases: {count: 1..10}");
        }
        Range count = countKey == null ? Range.ONE : Numbers.range(countKey, FieldParser.ITEMS);
        if (count.min() * fewest > LONGEST_SMALL_INPUT) {
            throw lines.error("the shortest input has over " + Range.grouped(LONGEST_SMALL_INPUT)
                    + " letters, which leaves no small tests; let lengths and counts start lower");
        }
        int total = FieldParser.total(stated == null ? lines : stated, keys.get("total"), count, fewest, most);
        count = new Range(count.min(), count.clamp(total / fewest));
        Setting until = keys.get("until");
        if (until == null) {
            return new Cases(stated == null ? Framing.SINGLE : Framing.COUNT_LINE, count, total, "");
        }
        if (END_OF_INPUT.matcher(until.requiredText()).matches()) {
            return new Cases(Framing.END_OF_INPUT, count, total, "");
        }
        checkTerminator(until, firstLine);
        return new Cases(Framing.TERMINATOR, count, total, until.requiredText());
    }

    /** A lone string can be respelt when it happens to equal the terminator; other first lines must never equal it. */
    private static void checkTerminator(Setting until, List<Field> firstLine) {
        if (!until.requiredText().matches("[!-~]{1,20}( [!-~]{1,20}){0,9}")) {
            throw until.error("the last line must be short, printable ASCII; write until: END");
        }
        String[] words = until.requiredText().split(" ", -1);
        boolean ambiguous = words.length == firstLine.size();
        for (int i = 0; ambiguous && i < words.length; i++) {
            Field field = firstLine.get(i);
            if (field instanceof Field.Strings string) {
                ambiguous = words[i].chars().allMatch(string.alphabet()::allows)
                        && (words.length > 1 || string.alphabet().size() == 1);
            } else if (field instanceof Field.Parameter parameter) {
                ambiguous = words[i].matches("-?\\d{1,10}") && parameter.range().contains(Long.parseLong(words[i]));
            } else {
                ambiguous = words[i].matches("[1-9]\\d*");
            }
        }
        if (ambiguous) {
            throw until.error("a case could begin with this very line; write a last line that no case can have");
        }
    }
}
