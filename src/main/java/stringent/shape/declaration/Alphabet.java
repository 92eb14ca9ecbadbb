package stringent.shape.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The characters that a string may hold.
 *
 * @param letters in ascending order, without the wildcard
 * @param wildcard one character that is allowed as well, or empty
 */
public record Alphabet(String letters, String wildcard) {
    private static final String PRINTABLE = "!-~";
    private static final String FAMILIAR_FIRST = spell("a-z") + spell("A-Z") + spell("0-9") + spell(PRINTABLE);

    /** Reads {@code a-z}, {@code ACGT}, {@code a-z0-9} or {@code printable}; the message of a refusal says why. */
    public static Alphabet parse(String notation, String wildcard) {
        String letters = spell(notation.equals("printable") ? PRINTABLE : notation);
        if (!wildcard.isEmpty()) {
            letters = letters.replace(wildcard, "");
        }
        if (letters.isEmpty()) {
            throw new IllegalArgumentException("there are no letters");
        }
        return new Alphabet(letters, wildcard);
    }

    private static String spell(String notation) {
        if (!notation.chars().allMatch(Alphabet::isVisible)) {
            throw new IllegalArgumentException("letters must be printable ASCII, without spaces");
        }
        TreeSet<Character> letters = new TreeSet<>();
        int at = 0;
        while (at < notation.length()) {
            boolean isRun = at + 2 < notation.length() && notation.charAt(at + 1) == '-';
            char first = notation.charAt(at);
            char last = isRun ? notation.charAt(at + 2) : first;
            if (last < first) {
                throw new IllegalArgumentException(first + "-" + last + " runs backwards");
            }
            for (char letter = first; letter <= last; letter++) {
                // A word such as "lowercase", or ranges with commas between them, would pass for a list of letters.
                if (!letters.add(letter)) {
                    throw new IllegalArgumentException("\"" + notation + "\" gives the character " + letter + " twice");
                }
            }
            at += isRun ? 3 : 1;
        }
        StringBuilder spelled = new StringBuilder();
        letters.forEach(spelled::append);
        return spelled.toString();
    }

    public static boolean isVisible(int character) {
        return character > ' ' && character <= '~';
    }

    public int size() {
        return letters.length();
    }

    public boolean allows(int character) {
        return letters.indexOf(character) >= 0 || wildcard.indexOf(character) >= 0;
    }

    /** The letters in the order that reads best in an example: a, b, c before capitals, digits and symbols. */
    public String familiarFirst() {
        return ordered(FAMILIAR_FIRST);
    }

    /** The letters, with those of {@code preferred} in front and in its order. */
    public String ordered(String preferred) {
        StringBuilder order = new StringBuilder();
        (preferred + letters)
                .chars()
                .filter(letter -> letters.indexOf(letter) >= 0)
                .distinct()
                .forEach(order::appendCodePoint);
        return order.toString();
    }

    public String inWords() {
        String plain = letters.equals(spell(PRINTABLE)) ? "printable ASCII without space" : runs();
        return wildcard.isEmpty() ? plain : plain + " and the wildcard " + wildcard;
    }

    private String runs() {
        List<String> parts = new ArrayList<>();
        int start = 0;
        while (start < size()) {
            int end = start;
            while (end + 1 < size() && letters.charAt(end + 1) == letters.charAt(end) + 1) {
                end++;
            }
            boolean isRun = end - start >= 2;
            parts.add(letters.charAt(start) + (isRun ? "-" + letters.charAt(end) : ""));
            start = isRun ? end + 1 : start + 1;
        }
        return String.join(", ", parts);
    }
}
