package stringent.shape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import stringent.shape.declaration.InputLayout;
import stringent.shape.text.Case;
import stringent.shape.text.Description;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;

/** One input of a shape, held as its texts and numbers. Long generated texts are computed as they are written. */
public final class Input {
    private final InputLayout layout;
    private final List<Case> cases;

    public Input(InputLayout layout, List<Case> cases) {
        this.layout = layout;
        this.cases = cases;
    }

    public List<Case> cases() {
        return cases;
    }

    /** Leaves sequences of numbers alone. The result may not be valid. */
    public Input mapStrings(UnaryOperator<CharSequence> change) {
        UnaryOperator<Text> onText = text -> text.isOfNumbers() ? text : Text.of(change.apply(text.toString()));
        return new Input(layout, cases.stream().map(one -> one.mapTexts(onText)).toList());
    }

    /**
     * The measure by which one input is shorter than another: the letters of its strings and the numbers of its
     * sequences, and one more for each row and for each thing that could be empty.
     */
    public long size() {
        return cases.stream().mapToLong(layout::sizeOf).sum();
    }

    /** Each number of a sequence counts as one. */
    public long letterCount() {
        return cases.stream().mapToLong(Case::letters).sum();
    }

    /**
     * The strings of its last case: for each of {@link InputLayout#contents}, its one string or all of its list. The
     * numbers of a sequence become letters, in the order of their values.
     */
    public List<List<String>> lastCaseStrings() {
        Case last = cases.get(cases.size() - 1);
        int[] letters = lettersIn(List.of(last));
        UnaryOperator<Text> lettered = text -> text.isOfNumbers()
                ? text.map(number -> 'a' + Arrays.binarySearch(letters, number) % Character.MIN_SURROGATE)
                : text;
        return layout.contents().stream()
                .map(field -> last.list(field.name()).stream()
                        .map(text -> lettered.apply(field.form().whole(text)).toString())
                        .toList())
                .toList();
    }

    /** The different letters in its texts, in ascending order. */
    public Text letters() {
        return Text.of(lettersIn(cases));
    }

    private static int[] lettersIn(List<Case> cases) {
        return cases.stream()
                .flatMap(one -> one.texts().values().stream())
                .flatMap(List::stream)
                .flatMapToInt(Text::letters)
                .distinct()
                .sorted()
                .toArray();
    }

    /** For example "text is the letter a, 1,001 times; pattern is "a"". */
    public String inWords() {
        return Description.of(layout, cases);
    }

    /** Writes the bytes that a program reads, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        new InputWriter(layout, out).write(cases);
    }

    /** What {@link #writeTo} writes, as a string. */
    public String text() {
        return new String(InputWriter.bytesOf(layout, cases), UTF_8);
    }
}
