package stringent.shape.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The values of one case, by field name. Whatever its kind, a field keeps its letters in {@code texts} and the rest in
 * {@code numbers}, so letters can be counted and renamed without knowing the kinds. Lengths and counts are not kept.
 */
public record Case(Map<String, List<Text>> texts, Map<String, Text> numbers) {
    public static final Case EMPTY = new Case(Map.of(), Map.of());

    public boolean has(String name) {
        return texts.containsKey(name) || numbers.containsKey(name);
    }

    public List<Text> list(String name) {
        return texts.getOrDefault(name, List.of());
    }

    public Text text(String name) {
        return list(name).get(0);
    }

    public Text numbers(String name) {
        return numbers.getOrDefault(name, Text.EMPTY);
    }

    public Case with(String name, List<Text> values) {
        Map<String, List<Text>> changed = new HashMap<>(texts);
        changed.put(name, values);
        return new Case(changed, numbers);
    }

    /** With one of a field's texts replaced. */
    public Case with(String name, int item, Text value) {
        List<Text> items = new ArrayList<>(list(name));
        items.set(item, value.stored());
        return with(name, items);
    }

    public Case withNumbers(String name, Text values) {
        Map<String, Text> changed = new HashMap<>(numbers);
        changed.put(name, values);
        return new Case(texts, changed);
    }

    public Case mapTexts(UnaryOperator<Text> change) {
        Case changed = this;
        for (String name : texts.keySet()) {
            changed = changed.mapTexts(name, change);
        }
        return changed;
    }

    public Case mapTexts(String name, UnaryOperator<Text> change) {
        return with(name, list(name).stream().map(change).map(Text::stored).toList());
    }

    public long letters() {
        return texts.values().stream().mapToLong(Text::lettersOf).sum();
    }
}
