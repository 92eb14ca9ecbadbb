package stringent.algorithms;

/**
 * The Burrows-Wheeler transform: the last letters of a string's rotations, taken in dictionary order. No end marker is
 * added; append one if the transform is to tell where the string began. Costs leave out a table with an entry for each
 * {@code char} up to the greatest one used.
 */
public final class BurrowsWheeler {
    private BurrowsWheeler() {}

    /** {@code banana$} gives {@code annb$aa}; empty gives empty. O(n) time and space. */
    public static String transform(String s) {
        // All rotations have one transform, and the suffixes of the least sort as the rotations that they begin.
        String least = Rotation.least(s).letters();
        int[] suffixes = SuffixArray.of(least);
        char[] last = new char[suffixes.length];
        for (int rank = 0; rank < last.length; rank++) {
            last[rank] = least.charAt((suffixes[rank] == 0 ? last.length : suffixes[rank]) - 1);
        }
        return new String(last);
    }

    /**
     * The least of the rotations that have this transform, so an end marker that sorts first comes first. {@code
     * annb$aa} gives {@code $banana}; empty gives empty. O(n) time and space.
     *
     * @throws IllegalArgumentException if no string has this transform
     */
    public static String inverse(String last) {
        if (last.isEmpty()) {
            return last;
        }
        int[] next = nextRows(last);
        StringBuilder cycle = new StringBuilder();
        int row = 0;
        do {
            row = next[row];
            cycle.append(last.charAt(row));
        } while (row != 0);
        // A walk that closes early has spelt a word that the string repeats, and then each rotation is there as often.
        int copies = last.length() / cycle.length();
        boolean possible = last.length() % cycle.length() == 0;
        for (int i = 0; possible && i < last.length(); i++) {
            possible = last.charAt(i) == last.charAt(i - i % copies);
        }
        if (!possible) {
            throw new IllegalArgumentException("No string has this Burrows-Wheeler transform");
        }
        return cycle.toString().repeat(copies);
    }

    /**
     * For each row, the row of the rotation that starts one letter later. Equal letters stand in the same order in the
     * first column as in the last, so this is a stable sort of the last.
     */
    private static int[] nextRows(String last) {
        int[] start = new int[last.chars().max().orElse(0) + 2];
        for (int i = 0; i < last.length(); i++) {
            start[last.charAt(i) + 1]++;
        }
        for (int letter = 1; letter < start.length; letter++) {
            start[letter] += start[letter - 1];
        }
        int[] next = new int[last.length()];
        for (int i = 0; i < last.length(); i++) {
            next[start[last.charAt(i)]++] = i;
        }
        return next;
    }
}
