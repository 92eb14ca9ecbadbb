package stringent.shape.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.shape.declaration.Range;
import stringent.shape.text.Letter;

/**
 * Sets of code points, as ascending runs. They are written out here, and not asked of the JDK, whose answers change with
 * its version of Unicode.
 */
public final class Scripts {
    /** All but controls, spaces, marks of direction, surrogates and the private and unassigned planes. */
    static final List<Range> VISIBLE = runs(
            0x21, 0x7E, 0xA1, 0x167F, 0x1681, 0x1FFF, 0x2010, 0x2027, 0x2030, 0x205E, 0x2070, 0x2FFF, 0x3001, 0xD7FF,
            0xF900, 0xFDCF, 0xFDF0, 0xFEFE, 0xFF01, 0xFFEF, 0x10000, 0x323AF);

    static final List<Range> PRINTABLE = runs('!', '~');

    /** In the order in which a page names them. */
    static final Map<String, List<Range>> NAMED = named();

    private static final Map<String, String> IN_WORDS = Map.of(
            "printable", "printable ASCII without space",
            "chinese", "Chinese characters",
            "greek", "Greek letters",
            "cyrillic", "Cyrillic letters",
            "accented", "accented Latin letters",
            "unicode", "any visible Unicode characters");

    private Scripts() {}

    private static Map<String, List<Range>> named() {
        Map<String, List<Range>> named = new LinkedHashMap<>();
        named.put("unicode", VISIBLE);
        named.put("printable", PRINTABLE);
        named.put("accented", runs(0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x17F));
        named.put("greek", runs(0x391, 0x3A1, 0x3A3, 0x3A9, 0x3B1, 0x3C9));
        named.put("cyrillic", runs(0x400, 0x45F));
        named.put("chinese", runs(0x3400, 0x4DBF, 0x4E00, 0x9FFF, 0x20000, 0x2A6DF));
        named.put(
                "emoji", runs(0x2600, 0x27BF, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F90C, 0x1F9FF, 0x1FA70, 0x1FAF8));
        return Collections.unmodifiableMap(named);
    }

    public static boolean isVisible(int letter) {
        return holds(VISIBLE, letter);
    }

    /**
     * Reads {@code a-z}, {@code ACGT}, {@code а-я0-9} and the like.
     *
     * @throws IllegalArgumentException with the reason
     */
    static List<Range> parse(String notation) {
        int[] written = notation.codePoints().toArray();
        if (!Arrays.stream(written).allMatch(Scripts::isVisible)) {
            throw new IllegalArgumentException("letters must be visible, and spaces have a key of their own");
        }
        List<Range> runs = List.of();
        int at = 0;
        while (at < written.length) {
            boolean isRun = at + 2 < written.length && written[at + 1] == '-';
            Range run = new Range(written[at], written[isRun ? at + 2 : at]);
            if (run.max() < run.min()) {
                throw new IllegalArgumentException(new String(written, at, 3) + " runs backwards");
            }
            // A word such as "lowercase", or ranges with commas between them, would pass for a list of letters.
            List<Range> twice = common(runs, List.of(run));
            if (!twice.isEmpty()) {
                throw new IllegalArgumentException("\"%s\" gives the character %s twice"
                        .formatted(notation, Letter.spelled(twice.get(0).min())));
            }
            runs = union(runs, List.of(run));
            at += isRun ? 3 : 1;
        }
        return common(runs, VISIBLE);
    }

    static String inWords(List<Range> letters, boolean hasSpace) {
        List<String> names = new ArrayList<>();
        List<Range> rest = letters;
        for (Map.Entry<String, List<Range>> script : NAMED.entrySet()) {
            if (without(script.getValue(), rest).isEmpty()) {
                boolean isAllAscii = hasSpace && script.getValue().equals(PRINTABLE);
                names.add(isAllAscii ? "printable ASCII" : IN_WORDS.getOrDefault(script.getKey(), script.getKey()));
                rest = without(rest, script.getValue());
            }
        }
        return Stream.concat(rest.stream().map(Scripts::inWords), names.stream())
                .collect(Collectors.joining(", "));
    }

    private static String inWords(Range run) {
        String first = inWords(run.min());
        return run.min() == run.max() ? first : first + (run.size() == 2 ? ", " : "-") + inWords(run.max());
    }

    /** Bare, these two would be taken for the signs between letters. */
    private static String inWords(int letter) {
        return letter == ',' || letter == '-' ? '"' + Letter.spelled(letter) + '"' : Letter.spelled(letter);
    }

    static boolean holds(List<Range> runs, int letter) {
        for (Range run : runs) {
            if (run.contains(letter)) {
                return true;
            }
        }
        return false;
    }

    static List<Range> union(List<Range> one, List<Range> other) {
        List<Range> joined = new ArrayList<>();
        Stream.concat(one.stream(), other.stream())
                .sorted(Comparator.comparingInt(Range::min))
                .forEach(run -> {
                    int last = joined.size() - 1;
                    if (last >= 0 && run.min() <= joined.get(last).max() + 1) {
                        Range before = joined.get(last);
                        joined.set(last, new Range(before.min(), Math.max(before.max(), run.max())));
                    } else {
                        joined.add(run);
                    }
                });
        return List.copyOf(joined);
    }

    static List<Range> common(List<Range> one, List<Range> other) {
        return one.stream()
                .flatMap(run -> other.stream().map(run::overlap))
                .filter(run -> run.min() <= run.max())
                .toList();
    }

    static List<Range> without(List<Range> runs, List<Range> unwanted) {
        List<Range> rest = runs;
        for (Range gap : unwanted) {
            rest = common(rest, runs(Integer.MIN_VALUE, gap.min() - 1, gap.max() + 1, Integer.MAX_VALUE));
        }
        return rest;
    }

    static List<Range> runs(int... ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> new Range(ends[2 * i], ends[2 * i + 1]))
                .toList();
    }
}
