package stringent.shape.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.algorithms.Kmp;
import stringent.shape.declaration.Field;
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

    private static String ofCase(InputLayout layout, Case one) {
        List<String> parts = new ArrayList<>();
        layout.parameters().forEach(number -> parts.add(number.name() + " is " + one.number(number.name())));
        for (Field.Strings field : layout.strings()) {
            List<CharSequence> items = one.list(field.name());
            String what = items.size() == 1
                    ? ofString(items.get(0).toString())
                    : Range.grouped(items.size()) + " strings: "
                            + listed(items.stream()
                                    .map(item -> ofString(item.toString()))
                                    .toList());
            boolean isAlone = layout.strings().size() + layout.parameters().size() == 1;
            parts.add(isAlone ? what : field.name() + " is " + what);
        }
        return String.join("; ", parts);
    }

    private static String listed(List<String> items) {
        if (items.stream().distinct().count() == 1) {
            return "each " + items.get(0);
        }
        String first = items.stream().limit(LISTED).collect(Collectors.joining(" / "));
        return items.size() > LISTED ? first + " / and so on" : first;
    }

    public static String ofString(String string) {
        if (string.length() <= QUOTED) {
            return '"' + string + '"';
        }
        return asRuns(string)
                .or(() -> asRepeats(string))
                .or(() -> asNamedWord(string))
                .orElseGet(() ->
                        Range.grouped(string.length()) + " letters that begin \"" + string.substring(0, QUOTED) + '"');
    }

    private static Optional<String> asRuns(String string) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        while (start < string.length() && runs.size() <= LISTED) {
            int end = start;
            while (end < string.length() && string.charAt(end) == string.charAt(start)) {
                end++;
            }
            String times = end - start == 1 ? "" : ", " + Range.grouped(end - start) + " times";
            runs.add("the letter " + string.charAt(start) + times);
            start = end;
        }
        return start < string.length() ? Optional.empty() : Optional.of(String.join(", then ", runs));
    }

    private static Optional<String> asRepeats(String string) {
        int period = string.length() - Kmp.prefixFunction(string)[string.length() - 1];
        if (period > QUOTED || 2 * period > string.length()) {
            return Optional.empty();
        }
        String rest = string.substring(0, string.length() % period);
        return Optional.of('"' + string.substring(0, period) + "\", " + Range.grouped(string.length() / period)
                + " times" + (rest.isEmpty() ? "" : ", then \"" + rest + '"'));
    }

    private static Optional<String> asNamedWord(String string) {
        int n = string.length();
        String name;
        if (spells(string, Words.thueMorse(n))) {
            name = "Thue-Morse";
        } else if (spells(string, Words.fibonacci(n))) {
            name = "Fibonacci";
        } else {
            return Optional.empty();
        }
        return Optional.of("the first " + Range.grouped(n) + " letters of the " + name + " word \""
                + string.substring(0, 8) + "...\"");
    }

    /** Both named words begin with their two letters. */
    private static boolean spells(String string, Word word) {
        return IntStream.range(0, string.length()).allMatch(i -> string.charAt(i) == string.charAt(word.at(i)));
    }
}
