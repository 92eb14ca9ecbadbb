package stringent.authoring.propose.infer;

import java.util.Objects;

/** Writes the keys that say which letters a string may hold. */
final class Lettering {
    private static final int SHORTEST_RANGE = 4;
    private static final int NEARLY_PRINTABLE = 88;
    private static final int MOST_LISTED = 300;
    private static final int REPLACEMENT = 0xFFFD;

    private Lettering() {}

    static FieldDraft describe(FieldDraft field, ColumnTally strings, boolean mayBeMarked, Sketch sketch) {
        String begins = mayBeMarked ? strings.mark(true) : "";
        String ends = mayBeMarked ? strings.mark(false) : "";
        String letters = sketch.rounding
                .alphabet(strings.letters(), strings.lettersSeen())
                .replace(" ", "")
                .replace(begins, "")
                .replace(ends, "");
        if (letters.codePoints().anyMatch(letter -> Character.isISOControl(letter) || letter == REPLACEMENT)) {
            sketch.refuse("The tests hold tabs or other control characters, or are not in UTF-8.");
        }
        String wildcard = letters.matches("[?*][A-Za-z]+") ? letters.substring(0, 1) : "";
        letters = letters.substring(wildcard.length());
        boolean mixed = letters.matches("[^A-Z]*[A-Z]{26}[^a-z]*[a-z]{26}.*") && letters.length() < NEARLY_PRINTABLE;
        int marks = Tokens.length(begins + ends);
        return field.with("letters", written(mixed ? letters.replaceAll("[A-Z]", "") : letters, sketch.rounding))
                .withIf(mixed, "case", "mixed")
                .withIf(!wildcard.isEmpty(), "wildcard", FieldDraft.quoted(wildcard))
                .withIf(!begins.isEmpty(), "begins", FieldDraft.quoted(begins))
                .withIf(!ends.isEmpty(), "ends", FieldDraft.quoted(ends))
                .withIf(
                        !field.has("grid"),
                        "length",
                        sketch.rounding.sizes(
                                strings.lengths().least() - marks,
                                strings.lengths().most() - marks));
    }

    private static String written(String letters, Rounding rounding) {
        boolean isAscii = letters.chars().allMatch(letter -> letter <= '~');
        if (isAscii && letters.length() >= (rounding == Rounding.ROUND ? NEARLY_PRINTABLE : '~' - ' ')) {
            return "printable";
        }
        int[] all = letters.replace("-", "").codePoints().toArray();
        // A dash is itself only at an end.
        var written = new StringBuilder();
        for (int start = 0, end; start < all.length; start = end) {
            end = start + 1;
            while (end < all.length && continuesRange(all[end - 1], all[end], all.length > MOST_LISTED)) {
                end++;
            }
            if (end - start >= SHORTEST_RANGE) {
                written.appendCodePoint(all[start]).append('-').appendCodePoint(all[end - 1]);
            } else {
                written.append(new String(all, start, end - start));
            }
        }
        String text = written + (letters.contains("-") ? "-" : "");
        return text.matches("[a-zA-Z][a-zA-Z0-9-]*[a-zA-Z0-9]|0-9") ? text : FieldDraft.quoted(text);
    }

    /** Thousands of Chinese characters are not listed one by one. */
    private static boolean continuesRange(int previous, int letter, boolean spansGaps) {
        boolean alike = Character.isLetterOrDigit(previous) && Character.isLetterOrDigit(letter);
        return (alike && letter == previous + 1)
                || (spansGaps
                        && previous > '~'
                        && Objects.equals(Character.UnicodeBlock.of(previous), Character.UnicodeBlock.of(letter)));
    }
}
