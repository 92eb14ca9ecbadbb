package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.shape.search.Shrinking;
import stringent.shape.text.Case;
import stringent.shape.text.Text;

/** The rows that one case has. They are stored flat, as a million objects would take ten times the room. */
final class Rows {
    private final RowLayout layout;
    private final Text numbers;
    private final List<Text> words;

    private Rows(RowLayout layout, Text numbers, List<Text> words) {
        this.layout = layout;
        this.numbers = numbers;
        this.words = words;
    }

    static Rows in(Case values, RowsField field) {
        return new Rows(field.layout(), values.numbers(field.name()), values.list(field.name()));
    }

    Case into(Case values, String name) {
        return values.with(name, words).withNumbers(name, numbers);
    }

    int size() {
        return numbers.length() / layout.stride();
    }

    RowForm form(int row) {
        return layout.forms().get(numbers.at(row * layout.stride()));
    }

    int number(int row, int slot) {
        return numbers.at(row * layout.stride() + slot);
    }

    Text word(int row, int index) {
        return words.get(row * layout.words().size() + index);
    }

    /** Puts a row's numbers into their slots. */
    void load(int row, long[] values) {
        for (int slot = Inequality.FIRST_NUMBER; slot < layout.stride(); slot++) {
            values[slot] = number(row, slot);
        }
    }

    Rows without(int start, int count) {
        int width = layout.words().size();
        return new Rows(
                layout,
                numbers.without(start * layout.stride(), count * layout.stride())
                        .stored(),
                Shrinking.without(words, start * width, count * width));
    }

    Rows withNumber(int row, int slot, int value) {
        return new Rows(
                layout, numbers.with(row * layout.stride() + slot, value).stored(), words);
    }

    /** Lets {@code change} alter the slots of each row in turn. */
    Rows changed(long[] values, Consumer<RowForm> change) {
        int[] changed = numbers.letters().toArray();
        for (int row = 0; row < size(); row++) {
            load(row, values);
            change.accept(form(row));
            for (int slot = Inequality.FIRST_NUMBER; slot < layout.stride(); slot++) {
                changed[row * layout.stride() + slot] = (int) values[slot];
            }
        }
        return new Rows(layout, Text.of(changed), words);
    }

    /** As the input has it, but for words that {@code shown} shortens. */
    String line(int row, Function<Text, String> shown) {
        RowForm form = form(row);
        Stream<String> cells = form.cells().stream()
                .map(cell -> cell.word() == null
                        ? Integer.toString(number(row, cell.index()))
                        : shown.apply(cell.word().whole(word(row, cell.index()))));
        return Stream.concat(Stream.of(form.command()), cells)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Collects rows. */
    static final class Builder {
        private final RowLayout layout;
        private final IntStream.Builder numbers = IntStream.builder();
        private final List<Text> words = new ArrayList<>();

        Builder(RowLayout layout) {
            this.layout = layout;
        }

        /** Takes from the values the slots that the form has, and a text for each of its words in turn. */
        void add(RowForm form, long[] values, List<Text> texts) {
            int[] slots = new int[layout.stride()];
            int first = words.size();
            words.addAll(Collections.nCopies(layout.words().size(), Text.EMPTY));
            Iterator<Text> next = texts.iterator();
            for (RowForm.Cell cell : form.cells()) {
                if (cell.word() == null) {
                    slots[cell.index()] = (int) values[cell.index()];
                } else {
                    words.set(first + cell.index(), next.next());
                }
            }
            slots[0] = layout.forms().indexOf(form);
            Arrays.stream(slots).forEach(numbers);
        }

        Rows build() {
            return new Rows(layout, Text.of(numbers.build().toArray()), words);
        }
    }
}
