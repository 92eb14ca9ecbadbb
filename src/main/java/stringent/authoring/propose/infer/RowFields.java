package stringent.authoring.propose.infer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import stringent.authoring.propose.infer.RowTally.Term;

/** Names the tokens of rows or commands, and writes the bounds that every one of their lines keeps. */
final class RowFields {
    private final Sketch sketch;
    private final FieldDraft field;
    private final BlockTally block;
    private final Map<String, RowTally> forms;
    private final List<String> where = new ArrayList<>();
    private final Map<ColumnTally, FieldDraft> words = new LinkedHashMap<>();

    /** Rows have one form, whose fixed text is empty. */
    RowFields(Sketch sketch, FieldDraft field, BlockTally block, Map<String, RowTally> forms) {
        this.sketch = sketch;
        this.field = field;
        this.block = block;
        this.forms = forms;
    }

    void finish() {
        List<String> written = new ArrayList<>();
        forms.forEach((fixed, form) -> written.add(describe(fixed, form)));
        if (forms.containsKey("")) {
            field.with("each", written.get(0));
        } else {
            field.with("forms", written.stream().map(FieldDraft::quoted).collect(joining(", ", "[", "]")));
        }
        field.withIf(
                !where.isEmpty(), "where", where.size() == 1 ? where.get(0) : "[" + String.join(", ", where) + "]");
        if (!words.isEmpty()) {
            List<ColumnTally> wordColumns = List.copyOf(words.keySet());
            field.with(
                            "words",
                            words.values().stream().map(FieldDraft::inBraces).collect(joining(", ", "{", "}")))
                    .with("total", Rounding.written(sketch.rounding.upper(block.mostLettersIn(wordColumns))));
            sketch.holders.add(new Sketch.Holder(field, wordColumns.get(0)));
        }
        sketch.capped(field, block.lines);
    }

    private String describe(String fixed, RowTally form) {
        List<String> names = new ArrayList<>(fixed.isEmpty() ? List.of() : List.of(fixed));
        List<Integer> numbers = new ArrayList<>();
        for (int column = names.size(); column < form.columns.size(); column++) {
            ColumnTally tokens = form.columns.get(column);
            if (tokens.isNumber()) {
                numbers.add(column);
                names.add(numberName(form, column, numbers));
            } else {
                names.add(words.computeIfAbsent(shared(column).orElse(tokens), this::word)
                        .name());
            }
        }
        bound(form, names, numbers);
        return String.join(" ", names);
    }

    /** Where every form that reaches a column has a word there, they are one word, so that commands meet on it. */
    private Optional<ColumnTally> shared(int column) {
        boolean allWords = forms.values().stream()
                .noneMatch(form ->
                        column < form.columns.size() && form.columns.get(column).isNumber());
        return allWords ? Optional.of(block.rows.columns.get(column)) : Optional.empty();
    }

    private FieldDraft word(ColumnTally tokens) {
        String name = sketch.name("w", "u", "v", "p");
        Set<String> few = tokens.vocabulary();
        if (few.stream().anyMatch(word -> word.matches("\\d+"))
                && few.stream().anyMatch(word -> word.matches("\\D{2,}"))) {
            sketch.refuse(Drafting.NO_ONE_FORM);
        }
        if (tokens.isDistinct() && block.lines.inCase.most() > 2) {
            sketch.doubts.add(
                    "In the tests, no two lines have the same %s. In generated tests it will repeat.".formatted(name));
        }
        return sketch.strings(new FieldDraft(name), tokens, false);
    }

    private String numberName(RowTally form, int column, List<Integer> numbers) {
        if (numbers.contains(column - 1) && inOrder(form, column - 1)) {
            return sketch.name("r", "r2", "r3");
        }
        return inOrder(form, column) ? sketch.name("l", "l2", "l3") : sketch.name("x", "y", "z", "i", "j");
    }

    /** Two numbers whose ranges lie apart are in order only by the way. */
    private static boolean inOrder(RowTally form, int column) {
        if (column + 1 >= form.columns.size() || !form.columns.get(column + 1).isNumber()) {
            return false;
        }
        Spread difference = form.difference(column, column + 1);
        Spread first = form.columns.get(column).values();
        return !difference.isEmpty()
                && difference.least() >= 0
                && first.most() > form.columns.get(column + 1).values().least();
    }

    private void bound(RowTally form, List<String> names, List<Integer> numbers) {
        for (int at = 0; at < numbers.size(); at++) {
            int column = numbers.get(at);
            var chain = new StringBuilder(Rounding.written(least(form, column)) + " <= " + names.get(column));
            while (inOrder(form, column)) {
                chain.append(form.difference(column, column + 1).least() > 0 ? " < " : " <= ");
                chain.append(names.get(++column));
                at++;
            }
            Spread values = form.columns.get(column).values();
            sketch.values(form.columns.get(column));
            String constant = " <= "
                    + Rounding.written(values.isConstant() ? values.most() : sketch.rounding.upper(values.most()));
            Optional<CaseNumber> limit = limit(form, new Term(column, Term.ALONE), 0);
            int last = column;
            where.add(chain + limit.map(quantity -> upTo(form, last, quantity)).orElse(constant));
            if (limit.isPresent() && 2 * values.most() < ceiling(limit.get()).most()) {
                where.add(names.get(column) + constant);
            }
        }
        boundPairs(form, names, numbers);
    }

    private String upTo(RowTally form, int column, CaseNumber limit) {
        boolean isBelow = form.excess(new Term(column, Term.ALONE), limit) < 0
                && form.columns.stream()
                        .anyMatch(other -> other.isNumber() && other.values().least() == 0);
        return (isBelow ? " < " : " <= ") + ceiling(limit).name();
    }

    /** A start and a length, whose sum stays within the string; or two numbers that never meet. */
    private void boundPairs(RowTally form, List<String> names, List<Integer> numbers) {
        for (int a : numbers) {
            for (int b : numbers.subList(numbers.indexOf(a) + 1, numbers.size())) {
                var sum = new Term(a, b);
                limit(form, sum, 1)
                        .filter(quantity -> form.excess(sum, quantity) >= 0)
                        .ifPresent(quantity -> where.add("%s + %s <= %s%s"
                                .formatted(
                                        names.get(a),
                                        names.get(b),
                                        ceiling(quantity).name(),
                                        form.excess(sum, quantity) == 1 ? " + 1" : "")));
                Spread difference = form.difference(a, b);
                if (form.alwaysDiffer(a, b) && difference.least() < 0 && difference.most() > 0) {
                    sketch.doubts.add("In the tests, %s and %s are never equal. In generated tests they may be."
                            .formatted(names.get(a), names.get(b)));
                }
            }
        }
    }

    private Sketch.Ceiling ceiling(CaseNumber quantity) {
        return Objects.requireNonNull(sketch.bounds.get(quantity));
    }

    private long least(RowTally form, int column) {
        Spread values = form.columns.get(column).values();
        sketch.values(form.columns.get(column));
        return sketch.rounding.lower(values.least(), values.most());
    }

    /** The quantity that the term comes closest to, among those that it passes by no more than the slack. */
    private Optional<CaseNumber> limit(RowTally form, Term term, int slack) {
        int own = block.quantity(CaseNumber.Measure.LINES, 0).block();
        CaseNumber ownCount = sketch.survey.outline.blocks().get(own).count();
        return sketch.bounds.keySet().stream()
                .filter(quantity -> !quantity.equals(ownCount))
                .filter(quantity -> quantity.block() < own && form.excess(term, quantity) <= slack)
                .max(Comparator.comparingLong(quantity -> Math.min(-1, form.excess(term, quantity))));
    }
}
