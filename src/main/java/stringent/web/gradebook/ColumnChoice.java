package stringent.web.gradebook;

import java.math.BigDecimal;
import java.util.Optional;
import stringent.files.UserError;
import stringent.gradebook.Filling;
import stringent.gradebook.GradeColumn;
import stringent.gradebook.LmsExport;
import stringent.web.http.Form;

/**
 * What the instructor has said about the column to fill.
 *
 * @param value the column's index, or {@code new}; empty until one is chosen
 * @param typedOutOf the points that they gave for it, which count only where the file states none
 */
public record ColumnChoice(LmsExport export, String value, boolean scale, String typedOutOf) {
    private static final String NEW = "new";

    /** The form's choice, or at first the likeliest. */
    static ColumnChoice toShow(Form form, LmsExport export) {
        if (form.has("column")) {
            return of(form, export);
        }
        String likeliest =
                export.likeliestColumn().map(column -> "" + column.index()).orElse("");
        return new ColumnChoice(export, likeliest, true, "");
    }

    /** The grades to write, which must be those that the page showed. */
    static Filling confirmed(Form form, LmsExport export) {
        ColumnChoice choice = of(form, export);
        Filling filling = choice.filling();
        if (form.has("previewed") && !form.text("previewed").equals(choice.fingerprint())) {
            throw new UserError("You changed a choice, so look over the grades below. Then download the file.");
        }
        return filling;
    }

    /** The field for the points is named after its column, so that they are never carried over to another. */
    private static ColumnChoice of(Form form, LmsExport export) {
        String value = form.text("column");
        return new ColumnChoice(
                export, value, form.has("scale"), form.text("out-of-" + value).strip());
    }

    public String fingerprint() {
        return value + " " + scale + " " + typedOutOf;
    }

    /** Whether the chosen column is one whose points the file does not state. */
    public boolean asksOutOf() {
        return chosen().filter(column -> column.outOf() == null).isPresent();
    }

    /** Empty while something is still to be said. */
    Optional<Filling> preview() {
        boolean incomplete = chosen().isEmpty()
                || export.matching().byRow().isEmpty()
                || (asksOutOf() && (hasBadOutOf() || (scale && typedOutOf.isEmpty())));
        return incomplete ? Optional.empty() : Optional.of(filling());
    }

    public boolean hasBadOutOf() {
        return !typedOutOf.isEmpty() && !typedOutOf.matches("(?=.*[1-9])\\d{1,6}([.,]\\d{1,2})?");
    }

    private Filling filling() {
        GradeColumn column = chosen().orElseThrow(() -> new UserError("Choose one of the file's grade columns."));
        if (column.outOf() != null || typedOutOf.isEmpty()) {
            return export.filling(column, scale);
        }
        if (hasBadOutOf()) {
            throw new UserError("The column's points must be a number above 0, such as 10 or 12.5.");
        }
        BigDecimal outOf = new BigDecimal(typedOutOf.replace(',', '.'));
        return export.filling(new GradeColumn(column.index(), column.title(), outOf), scale);
    }

    private Optional<GradeColumn> chosen() {
        return value.equals(NEW)
                ? export.newColumn()
                : export.columns().stream()
                        .filter(column -> value.equals(String.valueOf(column.index())))
                        .findFirst();
    }
}
