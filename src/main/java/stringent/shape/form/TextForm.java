package stringent.shape.form;

import java.io.IOException;
import stringent.shape.declaration.Range;
import stringent.shape.text.Cursor;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.text.TextReader;

/** What one string, or one sequence of numbers, may be. */
public interface TextForm {
    Alphabet alphabet();

    /** Without the fixed beginning and ending. */
    Range length();

    /** "letter" or "number". */
    String unit();

    /** For example "1 to 50 letters (a-z)". */
    String inWords();

    /** Whether it may hold a space, so that nothing can follow it on its line. */
    boolean hasSpaces();

    /** Whether it could be mistaken for this text, going by the characters. */
    boolean resembles(String text);

    void read(Cursor cursor, TextReader reader, char ending) throws IOException, Refusal;

    void write(Text text, InputWriter out) throws IOException;

    /** An expression for the exported validator, which reads the text and gives its length. */
    String export(char ending);

    /** With its fixed beginning and ending. */
    default Text whole(Text text) {
        return text;
    }

    /** The length of its fixed beginning. */
    default int offset() {
        return 0;
    }

    /** With a letter for each space that is out of place. */
    default Text mended(Text text) {
        return text;
    }

    /** Of its fixed beginning and ending together. */
    default int fixedLength() {
        return whole(Text.EMPTY).length();
    }

    default Range wholeLength() {
        return new Range(length().min() + fixedLength(), length().max() + fixedLength());
    }

    /** What a text adds to an input's size beside its letters. An empty one is a line more, so it has to count. */
    default int overhead() {
        return length().min() == 0 ? 1 : 0;
    }

    default boolean allows(Text text) {
        return length().contains(text.length())
                && text.letters().allMatch(alphabet()::allows)
                && mended(text).equals(text);
    }

    /** The text, lengthened with this letter, or with the least if this one is not allowed. */
    default Text lengthened(Text text, int length, int filler) {
        return text.plus(Text.repeat(alphabet().ordered(Text.of(filler)).at(0), length - text.length()));
    }
}
