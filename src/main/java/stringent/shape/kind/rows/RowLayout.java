package stringent.shape.kind.rows;

import java.util.List;
import stringent.files.Setting;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.form.TextForm;

/**
 * The forms of a field's rows, and how a case stores them. Each row takes the same room: among the numbers, its form and
 * then a place for every number of any form; among the texts, a place for every word.
 */
public record RowLayout(List<RowForm> forms, List<String> numbers, List<TextForm> words, Where where) {
    int stride() {
        return 1 + numbers.size();
    }

    int fewestLetters() {
        return forms.stream().mapToInt(RowForm::fewestLetters).min().orElseThrow();
    }

    /** Refuses conditions that some valid case leaves no row for, or that let a number grow too large. */
    void checkSatisfiable(References references) {
        Setting stated = references.declaration().get("where");
        try {
            Inequalities given = where.given(references::field, range -> range);
            forms.forEach(form -> check(form, given, stated));
        } catch (ArithmeticException e) {
            throw stated.error(RowsParser.TOO_INTRICATE);
        }
    }

    private void check(RowForm form, Inequalities given, Setting stated) {
        if (given.and(form.needs().all()).isImpossible()) {
            throw stated.error("no row %s satisfies these conditions; write bounds that leave room, such as %s"
                    .formatted(form.written(), WhereParser.EXAMPLE));
        }
        for (Inequality need : form.needs().all()) {
            if (!given.implies(need)) {
                throw stated.error(whyNotAlways(form, need));
            }
        }
        for (RowForm.Cell number : form.numbers()) {
            Range extremes = given.and(form.stated().all()).extremes(number.index());
            if (!Numbers.VALUES.contains(extremes.min()) || !Numbers.VALUES.contains(extremes.max())) {
                throw stated.error("%s could lie beyond ±10^9; write where: -10^9 <= %s <= 10^9"
                        .formatted(number.name(), number.name()));
            }
        }
    }

    private String whyNotAlways(RowForm form, Inequality need) {
        int slot = need.quantities().get(0);
        String field = where.quantityAt(slot).field();
        if (need.quantities().size() > 1) {
            return "some valid %s leaves no row %s; narrow its range, or bound it with at-most-length-of or no-longer-than"
                    .formatted(field, form.written());
        }
        return need.factor(slot) > 0
                ? "a small %s leaves no row %s; let its range start at %s"
                        .formatted(field, form.written(), -need.factor(0))
                : "a large %s leaves no row %s; let its range end at %s"
                        .formatted(field, form.written(), need.factor(0));
    }
}
