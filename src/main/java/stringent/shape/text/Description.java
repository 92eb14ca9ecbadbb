package stringent.shape.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.algorithms.Kmp;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.word.Word;
import stringent.shape.word.Words;

/** Says in words what a long input holds, since nobody can count a thousand letters. */
public final class Description {
    private static final int QUOTED = 24;
    private static final int LISTED = 4;

    private Description() {}

    public static String of(InputLayout layout, List<Case> cases) {
        List<String> described = cases.stream().map(one -> ofCase(layout, one)).toList();
        return cases.size() == 1 ? described.get(0) : Range.grouped(cases.size()) + " cases: " + listed(described);
    }

    /** Single numbers come first, where a long string cannot hide them. */
    private static String ofCase(InputLayout layout, Case one) {
        Map<String, String> parts = new LinkedHashMap<>();
        layout.fields().stream()
                .sorted(Comparator.comparing(field -> field.leastSize() > 0))
                .forEach(field -> field.describe(one).ifPresent(what -> parts.put(field.name(), what)));
        return parts.entrySet().stream()
                .map(part -> parts.size() == 1 ? part.getValue() : part.getKey() + " is " + part.getValue())
                .collect(Collectors.joining("; "));
    }

    /** For example "3 strings: ...". */
    public static String ofItems(List<String> items, String noun) {
        if (items.size() <= 1) {
            return items.isEmpty() ? "empty" : items.get(0);
        }
        return "%s %ss: %s".formatted(Range.grouped(items.size()), noun, listed(items));
    }

    private static String listed(List<String> items) {
        if (items.stream().distinct().count() == 1) {
            return "each " + items.get(0);
        }
        String first = items.stream().limit(LISTED).collect(Collectors.joining(" / "));
        return items.size() > LISTED ? first + " / and so on" : first;
    }

    public static String ofText(Text text) {
        if (text.length() <= QUOTED) {
            return quoted(text);
        }
        return asRuns(text)
                .or(() -> asRepeats(text))
                .or(() -> asNamedWord(text))
                .orElseGet(() -> "%s %ss that begin %s"
                        .formatted(Range.grouped(text.length()), unit(text), quoted(text.first(QUOTED))));
    }

    private static Optional<String> asRuns(Text text) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        while (start < text.length() && runs.size() <= LISTED) {
            int letter = text.at(start);
            int end = start;
            while (end < text.length() && text.at(end) == letter) {
                end++;
            }
            String times = end - start == 1 ? "" : ", " + Range.grouped(end - start) + " times";
            runs.add((letter == ' ' ? "a space" : "the " + unit(text) + " " + Letter.spelled(letter)) + times);
            start = end;
        }
        return start < text.length() ? Optional.empty() : Optional.of(String.join(", then ", runs));
    }

    private static Optional<String> asRepeats(Text text) {
        int n = text.length();
        int period = n - Kmp.prefixFunction(text.folded())[n - 1];
        if (period > QUOTED || 2 * period > n || !text.first(n - period).equals(text.slice(period, n))) {
            return Optional.empty();
        }
        return Optional.of(quoted(text.first(period)) + ", " + Range.grouped(n / period) + " times"
                + (n % period == 0 ? "" : ", then " + quoted(text.first(n % period))));
    }

    private static Optional<String> asNamedWord(Text text) {
        int n = text.length();
        String name;
        if (spells(text, Words.thueMorse(n))) {
            name = "Thue-Morse";
        } else if (spells(text, Words.fibonacci(n))) {
            name = "Fibonacci";
        } else {
            return Optional.empty();
        }
        return Optional.of("the first %s %ss of the %s word \"%s...\""
                .formatted(Range.grouped(n), unit(text), name, text.first(8)));
    }

    /** Both named words begin with their two letters. */
    private static boolean spells(Text text, Word word) {
        return IntStream.range(0, text.length()).allMatch(i -> text.at(i) == text.at(word.at(i)));
    }

    private static String unit(Text text) {
        return text.isOfNumbers() ? "number" : "letter";
    }

    private static String quoted(Text text) {
        return "\"" + text + '"';
    }
}
