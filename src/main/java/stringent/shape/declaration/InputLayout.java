package stringent.shape.declaration;

import java.util.List;

/**
 * What a {@code shape.yaml} declares.
 *
 * @param lines the lines of one case, each with its fields from left to right
 * @param strings those of the fields that are strings or lists, in order
 * @param testsAtLimit how many generated tests have the greatest size allowed
 */
public record InputLayout(List<List<Field>> lines, List<Field.Strings> strings, Cases cases, int testsAtLimit) {

    /** How the reader of an input learns the number of its cases. */
    public enum Framing {
        SINGLE,
        COUNT_LINE,
        TERMINATOR,
        END_OF_INPUT
    }

    /**
     * How cases follow each other.
     *
     * @param total the most letters in all cases together
     */
    public record Cases(Framing framing, Range count, int total, String terminator) {}

    static <T extends Field> List<T> fieldsOf(List<List<Field>> lines, Class<T> kind) {
        return lines.stream()
                .flatMap(List::stream)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** In the order in which they are read. */
    public List<Field> fields() {
        return fieldsOf(lines, Field.class);
    }

    public List<Field.Parameter> parameters() {
        return fieldsOf(lines, Field.Parameter.class);
    }

    public Field.Strings strings(String name) {
        for (Field.Strings field : strings) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        throw new IllegalArgumentException("no string is called " + name);
    }

    /** The string whose length is a test's size: the longest that is not derived from another. */
    public Field.Strings lead() {
        return strings.stream()
                .filter(field -> field.like() == null)
                .reduce((best, field) -> field.total() > best.total() ? field : best)
                .orElseThrow();
    }

    public int sizeLimit() {
        return Math.min(lead().total(), cases.total());
    }

    public int fewestLettersInCase() {
        return strings.stream().mapToInt(Field.Strings::fewestLetters).sum();
    }

    public long mostLettersInCase() {
        return strings.stream().mapToLong(Field.Strings::total).sum();
    }

    public int fewestLetters() {
        return cases.count().min() * fewestLettersInCase();
    }
}
