package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stringent.algorithms.Kmp;
import stringent.algorithms.Manacher;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;

/**
 * Finds where a text agrees with itself, or with another. Two pieces chosen at random hardly ever match, and a query
 * tests something only at the edge of an agreement.
 */
final class Likenesses {
    /** Only the start of a longer text is searched. */
    private static final int LONGEST = 1 << 21;

    /** The pieces of this length at the two places agree, and would not if they were one letter longer at either end. */
    record Likeness(int first, int second, int length) {}

    private final String one;
    private final String other;
    private final boolean isSelf;
    private final Dice dice;

    Likenesses(Text one, Text other, boolean isSelf, Dice dice) {
        this.one = one.first(LONGEST).folded();
        this.other = isSelf ? this.one : other.first(LONGEST).folded();
        this.isSelf = isSelf;
        this.dice = dice;
    }

    /** Of all sizes, the longest first. */
    List<Likeness> repeats(int tries) {
        List<Likeness> found = new ArrayList<>();
        for (int i = 0; i < tries && !one.isEmpty(); i++) {
            int length = 1 << dice.below(Integer.SIZE - Integer.numberOfLeadingZeros(one.length()));
            int start = i % 3 == 0 ? 0 : dice.between(0, one.length() - length);
            repeatOf(start, i == 0 ? 1 : length, i % 2 == 0).ifPresent(found::add);
        }
        return longestFirst(found);
    }

    /** Shortens the piece until it occurs elsewhere. The nearest occurrence gives the longest agreement in a periodic text. */
    private Optional<Likeness> repeatOf(int start, int length, boolean nearest) {
        String piece = one.substring(start, start + length);
        int place = find(piece, nearest ? start + 1 : dice.between(0, other.length()), start);
        place = place < 0 ? find(piece, 0, start) : place;
        if (place < 0) {
            return length == 1 ? Optional.empty() : repeatOf(start, Math.max(1, Math.min(length / 4, 16)), nearest);
        }
        return Optional.of(extended(start, place));
    }

    private int find(String piece, int from, int own) {
        int found = from > other.length() ? -1 : Kmp.first(other.substring(from), piece);
        return found < 0 ? -1 : isSelf && from + found == own ? find(piece, own + 1, own) : from + found;
    }

    private Likeness extended(int first, int second) {
        int back = 0;
        while (back < Math.min(first, second) && one.charAt(first - back - 1) == other.charAt(second - back - 1)) {
            back++;
        }
        int on = 0;
        while (first + on < one.length()
                && second + on < other.length()
                && one.charAt(first + on) == other.charAt(second + on)) {
            on++;
        }
        return new Likeness(first - back, second - back, back + on);
    }

    /** Palindromes that cannot grow, each as a likeness of itself, the longest first. */
    List<Likeness> palindromes(int tries) {
        int[] lengths = Manacher.radii(one);
        List<Likeness> found = new ArrayList<>();
        for (int i = 0; i < tries && lengths.length > 0; i++) {
            int from = i == 0 ? 0 : dice.below(lengths.length);
            int to = i == 0 ? lengths.length : Math.min(lengths.length, from + 1 + dice.below(1 + lengths.length / 8));
            int centre = from;
            for (int at = from; at < to; at++) {
                centre = lengths[at] > lengths[centre] ? at : centre;
            }
            int start = (centre + 1 - lengths[centre]) / 2;
            found.add(new Likeness(start, start, lengths[centre]));
        }
        return longestFirst(found);
    }

    private static List<Likeness> longestFirst(List<Likeness> found) {
        return found.stream()
                .sorted(Comparator.comparingInt(Likeness::length).reversed())
                .toList();
    }
}
