package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;
import stringent.shape.generation.CaseMaker;
import stringent.shape.text.Case;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Relation;
import stringent.shape.word.Word;

/**
 * Makes the rows of one case. Nobody says what a command does, so words come back whatever the command: the same word,
 * a prefix of it, a longer one, a near miss. The first form is taken to be the one that fills the state.
 */
final class RowsMaker {
    static final int READABLE_LETTERS = 60;

    private static final int READABLE_ROWS = 10;
    private static final int RECENT = 4;

    private final RowsField field;
    private final CaseMaker maker;
    private final Dice dice;
    private final long[] values;
    private final int count;
    private final List<Queries> queries = new ArrayList<>();
    private final List<Text> history = new ArrayList<>();
    private final List<Word> sources;
    private final int sourceLetters;
    private long letters;
    private int freshWords;

    RowsMaker(RowsField field, Case partial, CaseMaker maker) {
        this.field = field;
        this.maker = maker;
        this.dice = maker.dice();
        this.values = field.slots(partial, maker.layout());
        this.count = count();
        this.sources = maker.drafts(field.name());
        this.sourceLetters = sources.isEmpty() ? 0 : CaseMaker.lettersOf(sources.get(0));
        this.letters = maker.allowance(field.name());
        boolean wantsLong = !maker.isReadable() && maker.recipe().variant() % 2 == 0;
        IntFunction<Optional<Text>> texts = slot -> maker.layout()
                .field(field.layout().where().quantityAt(slot).field())
                .whole(partial);
        field.layout().forms().forEach(form -> queries.add(new Queries(form, values, texts, count, wantsLong, dice)));
    }

    private int count() {
        Range range = field.count().range();
        long wanted = maker.isReadable() ? dice.between(3, READABLE_ROWS) : maker.shareOf(range.max());
        return range.clamp(
                range.min() == 0 && maker.wantsEmpty() ? 0 : Math.min(wanted, maker.amountLeft(field.name())));
    }

    Rows make() {
        RowLayout layout = field.layout();
        Rows.Builder rows = new Rows.Builder(layout);
        long lettersAtStart = letters;
        int fewest = layout.fewestLetters();
        for (int row = 0; row < count && letters >= fewest; row++) {
            long owed = (long) Math.max(0, field.count().range().min() - row - 1) * fewest;
            double progress = Math.max((double) row / count, 1 - (letters + 1.0) / (lettersAtStart + 1));
            int index = affordable(formAt(progress, row == 0 ? Integer.MAX_VALUE : count - row), letters - owed);
            RowForm form = layout.forms().get(index);
            queries.get(index).choose(values);
            rows.add(form, values, words(form, letters - owed - form.fewestLetters(), count - row, index == 0));
        }
        return rows.build();
    }

    /** Some tests mix the forms evenly, and others fill the state first. All end with each of the other forms, to show it. */
    private int formAt(double progress, int rowsLeft) {
        int forms = field.layout().forms().size();
        if (rowsLeft < forms) {
            return forms - rowsLeft;
        }
        if (progress < (isFillingTest() ? 0.9 : maker.recipe().variant() % 3 == 2 ? 0 : 0.4)) {
            return 0;
        }
        return dice.oneIn(4) ? forms - 1 : dice.below(forms);
    }

    /** These take the state as far as it goes: the most different words, or the most copies of one. */
    private boolean isFillingTest() {
        Relation relation = maker.recipe().relation();
        return relation == Relation.FULL_TRIE || relation == Relation.SINGLE_LETTER;
    }

    private int affordable(int wanted, long room) {
        List<RowForm> forms = field.layout().forms();
        int index = wanted;
        while (forms.get(index).fewestLetters() > room) {
            index = (index + 1) % forms.size();
        }
        return index;
    }

    private List<Text> words(RowForm form, long spare, int rowsLeft, boolean fills) {
        List<Text> words = new ArrayList<>();
        long left = spare;
        for (RowForm.Cell cell : form.cells()) {
            TextForm word = cell.word();
            if (word != null) {
                Range length = new Range(
                        word.length().min(),
                        word.length().clamp(longest(left + word.length().min(), rowsLeft)));
                Text text = recalled(fills)
                        .filter(old -> length.contains(old.length()) && word.allows(old))
                        .orElseGet(() -> fresh(word, length));
                words.add(text);
                left -= text.length() - length.min();
                letters -= text.length();
            }
        }
        return words;
    }

    /** One test has the longest word there can be, and those of short pieces have as many rows as there can be. */
    private long longest(long room, int rowsLeft) {
        return switch (maker.isReadable() ? Relation.MIXED : maker.recipe().relation()) {
            case LONG_CHAIN -> room;
            case MIXED, SHORT_PIECE -> Math.min(room, maker.isReadable() ? 4 : 1 + room / rowsLeft);
            default -> Math.min(room, Math.max(1, maker.allowance(field.name()) / 5));
        };
    }

    private Optional<Text> recalled(boolean fills) {
        if (!fills && !history.isEmpty() && maker.recipe().relation() == Relation.RARE_WORDS) {
            // Many different words begin with each of these, and a slow program visits them all.
            return Optional.of(dice.pick(history).first(dice.between(1, 2)).stored());
        }
        boolean wantsFresh = fills ? isFillingTest() || !dice.oneIn(3) : dice.oneIn(6);
        if (history.isEmpty() || (wantsFresh && !(fills && maker.isReadable() && dice.oneIn(3)))) {
            return Optional.empty();
        }
        Text old =
                history.get(dice.between(dice.oneIn(2) ? Math.max(0, history.size() - RECENT) : 0, history.size() - 1));
        Text letter = Text.of(dice.pick(history).at(0));
        Text recalled = switch (dice.below(8)) {
            case 0, 1 -> old.first(dice.between(1, old.length()));
            case 2 -> old.plus(letter);
            case 3 -> old.first(old.length() - 1).plus(letter);
            default -> old;
        };
        // A long word is a rule on the one that it came from, and a chain of those would grow slow.
        if (fills && recalled.length() <= READABLE_LETTERS) {
            history.add(recalled.stored());
        }
        return Optional.of(recalled.compact());
    }

    private Text fresh(TextForm form, Range length) {
        Word word = maker.derive(maker.pick(sources), sourceLetters, length.max(), freshWords++);
        Text text = maker.spell(field.name(), form, word.cycled(length.clamp(word.length())));
        history.add(text);
        return text;
    }
}
