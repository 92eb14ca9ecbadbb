package stringent.shape.declaration;

/** A number that a field has in each case, and that other fields may announce or be bound by. */
public record Quantity(String field, Dimension dimension) {
    /** Which of a field's numbers. */
    public enum Dimension {
        /** Of a string, or of each string in a list of equal ones or in a grid. */
        LENGTH,
        /** Of the strings in a list, or of the rows of a grid or a table. */
        COUNT,
        VALUE
    }

    public static Quantity lengthOf(String field) {
        return new Quantity(field, Dimension.LENGTH);
    }

    public static Quantity countOf(String field) {
        return new Quantity(field, Dimension.COUNT);
    }

    public static Quantity valueOf(String field) {
        return new Quantity(field, Dimension.VALUE);
    }
}
