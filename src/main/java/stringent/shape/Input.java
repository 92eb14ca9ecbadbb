package stringent.shape;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import stringent.shape.declaration.InputLayout;
import stringent.shape.text.Case;
import stringent.shape.text.Description;
import stringent.shape.text.InputWriter;

/** One input of a shape, held as its strings and numbers. Long generated strings are computed as they are written. */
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

    /** The result may not be valid. */
    public Input mapStrings(UnaryOperator<CharSequence> change) {
        return new Input(
                layout, cases.stream().map(one -> one.mapStrings(change)).toList());
    }

    /** The number of letters in all its strings: the measure by which one input is shorter than another. */
    public long size() {
        return cases.stream().mapToLong(Case::letters).sum();
    }

    /** The strings of its last case: for each field in the order of the lines, its one string or all of its list. */
    public List<List<String>> lastCaseStrings() {
        Case last = cases.get(cases.size() - 1);
        return layout.strings().stream()
                .map(field -> last.list(field.name()).stream()
                        .map(CharSequence::toString)
                        .toList())
                .toList();
    }

    /** The different characters in its strings, in ascending order. */
    public String letters() {
        BitSet used = new BitSet();
        for (Case one : cases) {
            one.strings()
                    .values()
                    .forEach(list -> list.forEach(string -> string.chars().forEach(used::set)));
        }
        StringBuilder letters = new StringBuilder();
        used.stream().forEach(letters::appendCodePoint);
        return letters.toString();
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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.US_ASCII);
    }
}
