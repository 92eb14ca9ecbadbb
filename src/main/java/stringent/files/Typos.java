package stringent.files;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** What a user may have meant by a name that does not exist. */
public final class Typos {
    private static final int LONGEST_NAME = 60;

    private Typos() {}

    /** "try X" for a near miss, or else the whole choice. */
    public static String suggest(String given, Collection<String> known) {
        return nearMiss(given.toLowerCase(Locale.ROOT), known)
                .map(name -> "try \"" + name + "\"")
                .orElse("the choices are " + String.join(", ", new TreeSet<>(known)));
    }

    /** The closest of the known names, if any is close. Case counts. */
    public static Optional<String> nearMiss(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> typed.length() < LONGEST_NAME && distance(typed, name) <= 1 + name.length() / 4)
                .min(Comparator.comparingInt((String name) -> distance(typed, name))
                        .thenComparing(name -> name));
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
