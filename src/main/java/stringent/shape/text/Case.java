package stringent.shape.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.Range;

/** The values of one case, by field name. Lengths and counts are not among them: they follow from the strings. */
public record Case(Map<String, List<CharSequence>> strings, Map<String, Integer> numbers) {
    public static final Case EMPTY = new Case(Map.of(), Map.of());

    public List<CharSequence> list(String name) {
        return Objects.requireNonNull(strings.get(name), name);
    }

    public CharSequence string(String name) {
        return list(name).get(0);
    }

    public int number(String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    public int measure(Field.Strings field) {
        return field.isList() ? list(field.name()).size() : string(field.name()).length();
    }

    /** The values that a parameter may take beside these strings. */
    public Range rangeOf(Field.Parameter parameter) {
        Range range = parameter.range();
        String bound = parameter.atMostLengthOf();
        return bound == null
                ? range
                : new Range(range.min(), range.clamp(string(bound).length()));
    }

    public Case with(String name, List<CharSequence> values) {
        Map<String, List<CharSequence>> changed = new HashMap<>(strings);
        changed.put(name, values);
        return new Case(changed, numbers);
    }

    public Case with(String name, int value) {
        Map<String, Integer> changed = new HashMap<>(numbers);
        changed.put(name, value);
        return new Case(strings, changed);
    }

    public Case mapStrings(UnaryOperator<CharSequence> change) {
        Map<String, List<CharSequence>> changed = new HashMap<>();
        strings.forEach(
                (name, values) -> changed.put(name, values.stream().map(change).toList()));
        return new Case(changed, numbers);
    }

    public long letters() {
        return strings.values().stream().mapToLong(Case::lettersOf).sum();
    }

    public static long lettersOf(List<CharSequence> values) {
        long letters = 0;
        for (CharSequence value : values) {
            letters += value.length();
        }
        return letters;
    }
}
