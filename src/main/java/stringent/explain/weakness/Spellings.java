package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stringent.shape.form.Alphabet;

/** The letters of an alphabet with which colliding words can be spelled, and those that go around them. */
final class Spellings {
    private static final int FEWEST_IN_A_RUN = 3;

    private final List<String> runs;
    /** Ascending, and as familiar as can be. */
    private final String plain;

    /** Takes two letters or more, in ascending order. */
    Spellings(String letters) {
        String familiar = Alphabet.familiarFirst(letters);
        String fromFamiliar = runFrom(letters, letters.indexOf(familiar.charAt(0)));
        String ofOneKind = fromFamiliar.replaceFirst("^([a-z]+|[A-Z]+|[0-9]+).*", "$1");
        List<String> all = new ArrayList<>();
        for (int start = 0; start < letters.length(); start++) {
            all.add(runFrom(letters, start));
        }
        String longest =
                all.stream().max(Comparator.comparingInt(String::length)).orElseThrow();
        List<String> choices = longest.length() >= FEWEST_IN_A_RUN ? List.of(ofOneKind, longest) : List.of(letters);
        this.runs = choices.stream()
                .filter(run -> run.length() >= FEWEST_IN_A_RUN)
                .distinct()
                .toList();
        this.plain = runs.isEmpty() ? letters : runs.get(0);
    }

    private static String runFrom(String letters, int start) {
        int end = start + 1;
        while (end < letters.length() && letters.charAt(end) == letters.charAt(end - 1) + 1) {
            end++;
        }
        return letters.substring(start, end);
    }

    /**
     * Letters with consecutive codes: the most readable, then the most numerous, which give the shortest words. An alphabet
     * that has none, such as ACGT, is given whole, since programs number its letters in order.
     */
    List<String> runs() {
        return runs;
    }

    String plain() {
        return plain;
    }

    char lowest() {
        return plain.charAt(0);
    }

    char second() {
        return plain.charAt(1);
    }

    char highest() {
        return plain.charAt(plain.length() - 1);
    }

    /** Not the first letter, which often counts as zero. Of a to z it is c, whose code is odd. */
    char probe() {
        return plain.charAt(Math.min(2, plain.length() - 1));
    }
}
