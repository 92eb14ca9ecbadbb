package stringent.shape.declaration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.shape.form.Alphabet;
import stringent.shape.form.TextForm;
import stringent.shape.generation.CaseMaker;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.Text;

/**
 * What a {@code shape.yaml} declares.
 *
 * @param generator the version of the families from which its tests are made
 * @param lines the lines of one case, each with its fields from left to right
 * @param fields the same, in the order in which they are read
 * @param inAllCases by field, its greatest {@link Field#amount} in all cases together, where that is stated
 * @param testsAtLimit how many generated tests have the greatest size allowed
 */
public record InputLayout(
        int generator,
        List<List<Field>> lines,
        List<Field> fields,
        Cases cases,
        Map<String, Integer> inAllCases,
        int testsAtLimit) {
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
    public record Cases(Framing framing, Range count, int total, String terminator) {
        public boolean isTerminator(Text line) {
            return line.length() <= terminator.length() && line.toString().equals(terminator);
        }

        /** For cases that no number announces. */
        public Count asCount() {
            return new Count(
                    count, framing == Framing.TERMINATOR ? Count.End.TERMINATOR : Count.End.END_OF_INPUT, terminator);
        }
    }

    static Field named(List<Field> fields, String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        throw new IllegalArgumentException("no field is called " + name);
    }

    public Field field(String name) {
        return named(fields, name);
    }

    /** The one text that begins a case, if it has to be spelt otherwise where it would equal the terminator. */
    public Optional<Field> fieldAvoidingTerminator() {
        List<Field> line = lines.get(0);
        return Optional.of(line.get(0))
                .filter(first ->
                        cases.framing() == Framing.TERMINATOR && line.size() == 1 && first.canAvoidTerminator());
    }

    /** Of the fields that hold letters, in order. */
    public List<Contents> contents() {
        return fields.stream().flatMap(field -> field.contents().stream()).toList();
    }

    public List<Alphabet> alphabets() {
        return fields.stream()
                .flatMap(field -> field.forms().stream())
                .map(TextForm::alphabet)
                .toList();
    }

    /** The field whose letters are a test's size: the longest that is not derived from another. */
    public Contents lead() {
        return contents().stream()
                .filter(field -> field.like() == null)
                .reduce((best, field) -> field.total() > best.total() ? field : best)
                .orElseThrow();
    }

    /** To generator 1 a short lead makes every test short, however long the list beside it may be. */
    public int sizeLimit() {
        int limit = Math.min(lead().total(), cases.total());
        return generator == 1 || limit > CaseMaker.READABLE_SIZE
                ? limit
                : fields.stream().mapToInt(field -> field.amounts().max()).max().orElseThrow();
    }

    public int fewestLettersInCase() {
        return contents().stream().mapToInt(Contents::fewest).sum();
    }

    public long mostLettersInCase() {
        return contents().stream().mapToLong(Contents::total).sum();
    }

    public int leastSizeOfCase() {
        return fields.stream().mapToInt(Field::leastSize).sum();
    }

    public int leastSize() {
        return cases.count().min() * leastSizeOfCase();
    }

    public long sizeOf(Case one) {
        long size = 0;
        for (Field field : fields) {
            size += field.size(one);
        }
        return size;
    }

    /** Whether the cases together hold no more than they may. */
    public boolean keepsTotals(List<Case> all) {
        return all.stream().mapToLong(Case::letters).sum() <= cases.total()
                && inAllCases.entrySet().stream()
                        .allMatch(most -> all.stream()
                                        .mapToLong(field(most.getKey())::amount)
                                        .sum()
                                <= most.getValue());
    }

    public Range range(Quantity quantity) {
        return field(quantity.field()).range(quantity.dimension()).orElseThrow();
    }

    public int measure(Quantity quantity, Case one) {
        return field(quantity.field()).measure(quantity.dimension(), one);
    }

    /** For example "the length of text". */
    public String nameOf(Quantity quantity) {
        return field(quantity.field()).nameOf(quantity.dimension());
    }

    /** With each field brought within the bounds that the others set it. Strings come first, as numbers follow them. */
    public Case fitted(Case draft) {
        Case one = draft;
        for (Field field : fields) {
            one = field.cutToBounds(one, this);
        }
        for (Field field : fields) {
            one = one.has(field.name()) ? field.clamped(one, this) : one;
        }
        return one;
    }
}
