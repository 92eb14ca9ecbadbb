package stringent.shape.kind.rows;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import stringent.shape.declaration.Range;
import stringent.shape.search.Enumeration;
import stringent.shape.text.Text;

/** Enumerates rows: first their forms and the lengths of their words, and once the other fields have lengths, their numbers. */
record RowOutlines(RowsField field, BiPredicate<Rows, Integer> then) {
    private record Outline(RowForm form, List<Text> blanks) {}

    boolean visit(int spare) {
        return rows(List.of(), spare);
    }

    private boolean rows(List<Outline> done, int spare) {
        Range count = field.count().range();
        boolean isOwed = done.size() < count.min();
        if (!isOwed && !finish(done, spare)) {
            return false;
        }
        int room = spare + (isOwed ? field.layout().fewestLetters() : -1);
        return done.size() == count.max()
                || field.layout().forms().stream()
                        .allMatch(form -> room < form.fewestLetters()
                                || words(done, new Outline(form, List.of()), room - form.fewestLetters()));
    }

    private boolean words(List<Outline> done, Outline row, int spare) {
        List<RowForm.Cell> cells = row.form.words();
        if (row.blanks.size() == cells.size()) {
            return rows(Enumeration.plus(done, row), spare);
        }
        Range length =
                field.layout().words().get(cells.get(row.blanks.size()).index()).length();
        for (int next = length.clamp((long) length.min() + spare); next >= length.min(); next--) {
            Outline longer = new Outline(row.form, Enumeration.plus(row.blanks, Enumeration.blank(next)));
            if (!words(done, longer, spare - next + length.min())) {
                return false;
            }
        }
        return true;
    }

    private boolean finish(List<Outline> done, int spare) {
        Rows.Builder rows = new Rows.Builder(field.layout());
        done.forEach(row -> rows.add(row.form, new long[Inequality.SLOTS], row.blanks));
        return done.stream().mapToLong(row -> Text.lettersOf(row.blanks)).sum() > field.total()
                || then.test(rows.build(), spare);
    }

    static boolean forEachChoice(Rows rows, long[] values, Predicate<Rows> then) {
        return choose(rows, 0, 0, values, then);
    }

    private static boolean choose(Rows rows, int row, int place, long[] values, Predicate<Rows> then) {
        if (row == rows.size()) {
            return then.test(rows);
        }
        List<RowForm.Cell> numbers = rows.form(row).numbers();
        if (place == numbers.size()) {
            return choose(rows, row + 1, 0, values, then);
        }
        RowForm.Cell number = numbers.get(place);
        rows.load(row, values);
        return Enumeration.forEachValue(
                number.range(values),
                value -> choose(rows.withNumber(row, number.index(), value), row, place + 1, values, then));
    }
}
