package stringent.shape.kind;

import java.util.ArrayList;
import java.util.List;
import stringent.shape.declaration.Range;
import stringent.shape.generation.CaseMaker;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Word;

/** Makes the texts of a list for one case. */
final class ListMaker {
    private static final int READABLE_LIST = 6;

    private final String name;
    private final Items items;
    private final CaseMaker maker;
    private final Dice dice;

    ListMaker(String name, Items items, CaseMaker maker) {
        this.name = name;
        this.items = items;
        this.maker = maker;
        this.dice = maker.dice();
    }

    List<Word> draft() {
        List<Word> sources = maker.sources(name);
        int letters = CaseMaker.lettersOf(sources.get(0));
        Range counts = items.count().withoutZero();
        int count = maker.isReadable() ? counts.clamp(dice.between(1, READABLE_LIST)) : counts.max();
        int room = maker.isReadable() ? items.total() : maker.sizeOf(name);
        Range lengths = items.form().length().withoutZero();
        List<Word> words = new ArrayList<>();
        while (words.size() < count && room >= lengths.min()) {
            int owed = Math.max(0, counts.min() - words.size() - 1) * lengths.min();
            Range length = new Range(lengths.min(), lengths.clamp(room - owed));
            Word word = maker.derive(maker.pick(sources), letters, length.max(), words.size());
            if (items.isEqualLength() && words.isEmpty()) {
                length = commonLength(word, room);
                lengths = length;
            }
            words.add(word.cycled(length.clamp(word.length())));
            room -= length.clamp(word.length());
        }
        return maker.isReadable() ? shuffledWithRepeat(words) : words;
    }

    /** Many relations begin with one letter, which would do for a short list but not for a long one. */
    private Range commonLength(Word first, int room) {
        int wanted = first.length() > 1 || maker.isReadable() ? first.length() : (int) StrictMath.sqrt(room);
        int length = items.form()
                .length()
                .clamp(Math.min(wanted, room / items.count().min()));
        return new Range(length, length);
    }

    /** Order and duplicates matter to a trie: a word may come before or after its own prefix, or twice. */
    private List<Word> shuffledWithRepeat(List<Word> words) {
        List<Word> shuffled = new ArrayList<>();
        for (int index : dice.permutation(words.size())) {
            shuffled.add(words.get(index));
        }
        Word repeated = dice.pick(words);
        if (dice.oneIn(4) && repeated.length() <= shuffled.get(0).length()) {
            shuffled.set(0, repeated);
        }
        return shuffled;
    }

    List<Text> spelled() {
        long letters = maker.allowance(name);
        List<Word> words = items.isEqualLength() ? trimmedAlike(letters) : trimmed(letters);
        List<Text> texts = new ArrayList<>();
        boolean isEmptied = items.count().min() == 0 && maker.wantsEmpty();
        for (int i = 0; i < words.size() && !isEmptied; i++) {
            texts.add(maker.spell(name, items.form(), words.get(i)));
        }
        while (texts.size() < items.count().min()) {
            texts.add(Text.EMPTY);
        }
        return items.isDistinct() ? items.withoutRepeats(texts, letters) : texts;
    }

    /** Cuts from the end, but leaves each string that the list must have its fewest letters. */
    private List<Word> trimmed(long letters) {
        int shortest = items.form().length().min();
        List<Word> kept = new ArrayList<>();
        long left = letters - (long) items.count().min() * shortest;
        for (Word word : maker.drafts(name)) {
            long free = kept.size() < items.count().min() ? shortest : 0;
            if (left + free >= Math.max(1, shortest)) {
                Word cut = word.cycled((int) Math.min(word.length(), left + free));
                kept.add(cut);
                left -= cut.length() - free;
            }
        }
        return kept;
    }

    private List<Word> trimmedAlike(long letters) {
        List<Word> words = maker.drafts(name);
        int length =
                (int) Math.min(words.get(0).length(), letters / items.count().min());
        return words.stream()
                .limit(letters / length)
                .map(word -> word.cycled(length))
                .toList();
    }
}
