package stringent.shape.generation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stringent.shape.declaration.Alphabet;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.text.Case;
import stringent.shape.word.Dice;
import stringent.shape.word.FalseStarts;
import stringent.shape.word.Relation;
import stringent.shape.word.Word;
import stringent.shape.word.Words;

/** Makes one valid case from a recipe. */
final class CaseMaker {
    /** Up to this size a case is meant to be read by a person, so its lists are kept short. */
    private static final int READABLE_SIZE = 200;

    private static final int READABLE_LIST = 6;

    private final InputLayout layout;
    private final Recipe recipe;
    private final Dice dice;
    private final long paletteSeed;
    private final Map<String, List<Word>> words = new HashMap<>();

    CaseMaker(InputLayout layout, Recipe recipe, Dice dice) {
        this.layout = layout;
        this.recipe = recipe;
        this.dice = dice;
        this.paletteSeed = dice.next();
    }

    /** A case of at most {@code room} letters, which must be enough for the smallest. */
    Case make(long room) {
        for (Field.Strings field : layout.strings()) {
            if (field.like() == null) {
                Word word = recipe.family().make(sizeOf(field), field.alphabet().size(), dice);
                words.put(field.name(), field.isList() ? derive(field, word) : List.of(fit(word, field.length())));
            }
        }
        for (Field.Strings field : layout.strings()) {
            if (field.like() != null) {
                deriveFrom(field.like(), field);
            }
        }
        trimTo(room);
        Case made = Case.EMPTY;
        for (Field.Strings field : layout.strings()) {
            made = made.with(field.name(), spell(field));
        }
        for (Field.Parameter parameter : layout.parameters()) {
            made = made.with(parameter.name(), choose(made.rangeOf(parameter)));
        }
        return made;
    }

    /** The field's share of the recipe's size: all that it may have when the recipe is at the size limit. */
    private int sizeOf(Field.Strings field) {
        long share = (long) recipe.size() * field.total() / layout.sizeLimit();
        long size = recipe.size() <= READABLE_SIZE ? recipe.size() : Math.max(share, READABLE_SIZE);
        return new Range(field.fewestLetters(), field.total()).clamp(size);
    }

    private void deriveFrom(String sourceName, Field.Strings field) {
        Word source = words(sourceName).get(0);
        List<Word> derived = derive(field, source);
        words.put(field.name(), derived);
        if (recipe.relation() == Relation.MOSAIC) {
            words.put(sourceName, List.of(Words.mosaic(source.length(), derived, lettersOf(source), dice)));
        }
        if (recipe.relation() == Relation.FALSE_START) {
            Word text = FalseStarts.before(derived.get(0), dice);
            words.put(sourceName, List.of(fit(text, lengthOf(sourceName))));
        }
    }

    private Range lengthOf(String name) {
        return layout.strings().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .length();
    }

    private List<Word> derive(Field.Strings field, Word word) {
        int letters = lettersOf(word);
        if (!field.isList()) {
            Relation.Source source =
                    new Relation.Source(word, letters, field.length().max(), dice);
            return List.of(fit(recipe.relation().derive(source, 0), field.length()));
        }
        boolean readable = recipe.size() <= READABLE_SIZE;
        int count = readable
                ? field.count().clamp(dice.between(1, READABLE_LIST))
                : field.count().max();
        int room = readable ? field.total() : sizeOf(field);
        int shortest = field.length().min();
        List<Word> items = new ArrayList<>();
        while (items.size() < count && room >= shortest) {
            int owed = Math.max(0, field.count().min() - items.size() - 1) * shortest;
            Range length = new Range(shortest, field.length().clamp(room - owed));
            Relation.Source source = new Relation.Source(word, letters, length.max(), dice);
            Word item = fit(recipe.relation().derive(source, items.size()), length);
            items.add(item);
            room -= item.length();
        }
        return readable ? shuffledWithRepeat(items) : items;
    }

    /** Order and duplicates matter to a trie: a word may come before or after its own prefix, or twice. */
    private List<Word> shuffledWithRepeat(List<Word> items) {
        List<Word> shuffled = new ArrayList<>();
        for (int index : dice.permutation(items.size())) {
            shuffled.add(items.get(index));
        }
        Word repeated = dice.pick(items);
        if (dice.oneIn(4) && repeated.length() <= shuffled.get(0).length()) {
            shuffled.set(0, repeated);
        }
        return shuffled;
    }

    /** Cuts strings and lists from the end until the case fits, and each string is within its bound. */
    private void trimTo(long room) {
        long spare = room - layout.fewestLettersInCase();
        long wanted =
                layout.strings().stream().mapToLong(this::lettersOverFewest).sum();
        if (wanted > spare) {
            for (Field.Strings field : layout.strings()) {
                words.put(field.name(), trimmed(field, lettersOverFewest(field) * spare / wanted));
            }
        }
        for (Field.Strings field : layout.strings()) {
            if (field.noLongerThan() != null) {
                Range allowed = new Range(1, words(field.noLongerThan()).get(0).length());
                words.put(field.name(), List.of(fit(words(field.name()).get(0), allowed)));
            }
        }
    }

    private long lettersOverFewest(Field.Strings field) {
        return words(field.name()).stream().mapToLong(Word::length).sum() - field.fewestLetters();
    }

    private List<Word> trimmed(Field.Strings field, long spare) {
        List<Word> kept = new ArrayList<>();
        long left = spare;
        for (Word word : words(field.name())) {
            long free = kept.size() < field.count().min() ? field.length().min() : 0;
            if (left + free >= field.length().min()) {
                Word cut = word.cycled((int) Math.min(word.length(), left + free));
                kept.add(cut);
                left -= cut.length() - free;
            }
        }
        return kept;
    }

    private List<CharSequence> spell(Field.Strings field) {
        Alphabet alphabet = field.alphabet();
        String order = recipe.palette().order(alphabet, paletteSeed);
        List<CharSequence> spelled = new ArrayList<>();
        for (Word word : words(field.name())) {
            spelled.add(new Spelling(word, order, alphabet.wildcard(), recipe.wildcardOneIn(), dice.next()).compact());
        }
        String terminator = layout.cases().terminator();
        if (layout.lines().get(0).equals(List.of(field)) && terminator.contentEquals(spelled.get(0))) {
            char other = order.charAt(order.charAt(0) == terminator.charAt(0) ? 1 : 0);
            spelled.set(0, other + terminator.substring(1));
        }
        return spelled;
    }

    private int choose(Range range) {
        return switch (dice.below(6)) {
            case 0 -> range.min();
            case 1 -> range.max();
            case 2 -> dice.between(range.min(), range.max());
            case 3 -> range.clamp(dice.between(0, recipe.size()));
            default -> range.clamp(dice.between(0, 5));
        };
    }

    private List<Word> words(String name) {
        return Objects.requireNonNull(words.get(name), name);
    }

    private static int lettersOf(Word word) {
        return Math.max(2, word.lettersUsed());
    }

    private static Word fit(Word word, Range length) {
        return word.cycled(length.clamp(word.length()));
    }
}
