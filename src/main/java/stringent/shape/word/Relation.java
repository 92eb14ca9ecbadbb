package stringent.shape.word;

import java.util.EnumSet;
import java.util.List;

/**
 * How a string, or each string of a list, is derived from the one that it is {@code like}. Independent random strings
 * would hardly ever match, and so test nothing.
 */
public enum Relation {
    SAME("a copy"),
    LONGER("a copy with more letters"),
    REVERSED("its reverse"),
    ROTATED("a rotation"),
    COMPLEMENT("its complement"),
    COMPLEMENT_BLOCK("the complement of its start"),
    FIRST_HALF("its first half"),
    LAST_HALF("its last half"),
    MISS_AT_START("its first half with the first letter changed"),
    MISS_IN_MIDDLE("its first half with the middle letter changed"),
    MISS_AT_END("its first half with the last letter changed"),
    SINGLE_LETTER("its first letter"),
    PREFIX("a prefix"),
    SUFFIX("a suffix"),
    PIECE("a piece"),
    SHORT_PIECE("a short piece"),
    NEAR_MISS("a near miss"),
    SHARED_PIECE("a string that shares a piece"),
    UNRELATED("an unrelated string"),
    OTHER_LETTERS("a string of other letters"),
    /** Also rewrites the source as a mosaic of what was derived from it. */
    MOSAIC("an often half-matched piece"),
    /** Also rewrites the source, as a partial match with the only whole one starting inside it. */
    FALSE_START("a piece that follows a false start"),
    INTERRUPTED("a copy with a foreign letter put in"),
    NESTED_PREFIXES("nested prefixes"),
    NESTED_SUFFIXES("nested suffixes"),
    DUPLICATES("copies of one piece"),
    LONG_CHAIN("one long chain and a short one"),
    BRANCHES("a chain with many branches"),
    ALL_SHORT_WORDS("all the shortest words"),
    RARE_WORDS("words that seldom occur"),
    FULL_TRIE("long words that share no prefix"),
    MIXED("pieces and near misses"),

    // Generator 1 has only those above.
    FEW_MISSES("a piece with a few letters changed"),
    EDITED("a copy with letters put in, left out and changed"),
    SUBSEQUENCE("a subsequence");

    private final String inWords;

    Relation(String inWords) {
        this.inWords = inWords;
    }

    public static List<Relation> of(int generator) {
        return generator == 1 ? List.copyOf(EnumSet.range(SAME, MIXED)) : List.of(values());
    }

    public String inWords() {
        return inWords;
    }

    /**
     * What a relation works from.
     *
     * @param letters how many different letters the word has, and at least two
     * @param longest the most letters that the derived string may have
     */
    public record Source(Word word, int letters, int longest, Dice dice) {}

    /** The string at {@code index} of a list; a single string is the one at index 0. */
    public Word derive(Source source, int index) {
        Word word = source.word();
        Dice dice = source.dice();
        int n = word.length();
        int most = Math.min(n, source.longest());
        Word half = word.slice(0, Math.max(1, Math.min(n / 2, most)));
        return switch (this) {
            case SAME -> word;
            case LONGER -> word.cycled(n + dice.between(1, 3));
            case REVERSED -> word.reversed();
            case ROTATED -> word.rotated(dice.between(n / 4, n / 2));
            case COMPLEMENT -> word.complement();
            case COMPLEMENT_BLOCK ->
                word.slice(0, Integer.highestOneBit(Math.min(most, 4096))).complement();
            case FIRST_HALF -> half;
            case LAST_HALF -> word.slice(n - half.length(), n);
            case MISS_AT_START -> half.changedAt(0);
            case MISS_IN_MIDDLE -> half.changedAt(half.length() / 2);
            case MISS_AT_END -> half.changedAt(half.length() - 1);
            case SINGLE_LETTER -> word.slice(0, 1);
            case PREFIX -> word.slice(0, dice.between(1, most));
            case SUFFIX -> word.slice(n - dice.between(1, n < 100 && dice.oneIn(2) ? Math.min(most, 4) : most), n);
            case PIECE -> piece(word, dice.between(1, most), dice);
            case SHORT_PIECE -> piece(word, dice.between(1, Math.min(most, n < 100 ? 4 : 12)), dice);
            case NEAR_MISS -> missed(piece(word, dice.between(1, most), dice), dice);
            case SHARED_PIECE -> sharingPiece(source, most);
            case UNRELATED -> Word.random(dice.between(most / 2 + 1, most), source.letters(), dice);
            case OTHER_LETTERS -> Word.repeat(source.letters(), dice.between(1, most));
            case MOSAIC -> word.slice(index == 0 ? 0 : dice.below(n), dice.between(2, Math.min(most, 3 + n / 3)));
            case FALSE_START -> word.slice(0, most);
            case INTERRUPTED -> interrupted(word.slice(0, most), source.letters(), dice);
            case NESTED_PREFIXES -> word.slice(0, index % most + 1);
            case NESTED_SUFFIXES -> word.slice(n - 1 - index % most, n);
            case DUPLICATES -> word.slice(n / 2, 3);
            case LONG_CHAIN -> word.slice(0, index == 0 ? Math.max(1, most - 1) : 1);
            case BRANCHES -> branch(word, most, index);
            case ALL_SHORT_WORDS -> numbered(index, source.letters());
            case RARE_WORDS -> Word.random(Math.min(source.longest(), 20), source.letters(), dice);
            case FULL_TRIE -> Word.random(Math.min(source.longest(), 1000), source.letters(), dice);
            case MIXED -> mixed(word, most, dice);
            case FEW_MISSES -> missedOften(piece(word, dice.between(most / 3 + 1, most), dice), dice);
            case EDITED -> edited(word.slice(0, most), source.letters(), dice);
            case SUBSEQUENCE -> subsequence(word, dice.between(most / 3 + 1, most), dice);
        };
    }

    private static Word piece(Word word, int length, Dice dice) {
        return word.slice(dice.between(0, word.length() - length), length);
    }

    private static Word missed(Word word, Dice dice) {
        return word.changedAt(dice.below(word.length()));
    }

    private static Word missedOften(Word word, Dice dice) {
        Word changed = word;
        for (int left = dice.between(1, 6); left > 0; left--) {
            changed = dice.oneIn(4) ? changed.changedAt(dice.oneIn(2) ? 0 : word.length() - 1) : missed(changed, dice);
        }
        return changed;
    }

    private static Word edited(Word word, int letters, Dice dice) {
        Word changed = word;
        for (int left = dice.between(1, word.length() < 100 ? 3 : 8); left > 0; left--) {
            int at = dice.below(changed.length());
            int longest = 1 + word.length() / 50;
            int gone = Math.min(changed.length() - Math.max(1, at), dice.between(0, longest));
            changed = changed.slice(0, at)
                    .followedBy(Word.random(dice.between(gone == 0 ? 1 : 0, longest), letters, dice))
                    .followedBy(changed.slice(at + gone, changed.length()));
        }
        return changed;
    }

    /** One letter from each of so many stretches. */
    private static Word subsequence(Word word, int length, Dice dice) {
        long seed = dice.next();
        long n = word.length();
        return new Word(length, i -> {
            int from = (int) (i * n / length);
            return word.at(from + Dice.below((int) ((i + 1) * n / length) - from, seed, i));
        });
    }

    /** The word starts, meets a letter that it does not hold, and carries on as if nothing had happened. */
    private static Word interrupted(Word word, int foreign, Dice dice) {
        int at = dice.oneIn(2) ? 1 : dice.between(1, word.length());
        return word.slice(0, at).followedBy(Word.repeat(foreign, 1)).followedBy(word.slice(at, word.length()));
    }

    private static Word sharingPiece(Source source, int most) {
        Dice dice = source.dice();
        Word shared = piece(source.word(), dice.between(1, most / 2), dice);
        int rest = most - shared.length();
        int before = dice.between(0, rest);
        return Word.random(before, source.letters(), dice)
                .followedBy(shared)
                .followedBy(Word.random(rest - before, source.letters(), dice));
    }

    /** Half of the room goes to one chain, the rest to its prefixes with a wrong last letter. */
    private static Word branch(Word word, int most, int index) {
        Word prefix = word.slice(0, index == 0 ? (most + 1) / 2 : index % most + 1);
        return prefix.changedAt(prefix.length() - 1);
    }

    /** The word at this place in the order a, b, aa, ab, ba, bb, aaa. */
    private static Word numbered(int index, int letters) {
        short[] word = new short[Integer.SIZE];
        int length = 0;
        for (int rest = index + 1; rest > 0; rest = (rest - 1) / letters) {
            word[length++] = (short) ((rest - 1) % letters);
        }
        return new Word(length, i -> word[i]).reversed();
    }

    private static Word mixed(Word word, int most, Dice dice) {
        Word piece = piece(word, dice.between(1, Math.min(most, word.length() < 100 ? 6 : 40)), dice);
        return dice.oneIn(3) ? missed(piece, dice) : piece;
    }
}
