package stringent.shape.form;

import java.io.IOException;
import java.util.stream.Collectors;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.text.Cursor;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.text.TextReader;

/**
 * A string.
 *
 * @param begins what stands before its letters in every input; {@code ends} stands after them
 */
public record LetterForm(Alphabet alphabet, Range length, Spacing spacing, String begins, String ends)
        implements TextForm {
    @Override
    public String unit() {
        return "letter";
    }

    @Override
    public String inWords() {
        return (begins.isEmpty() ? "" : '"' + begins + "\" and then ")
                + length.of(hasSpaces() || alphabet.isBeyondAscii() ? "character" : "letter")
                + " (" + alphabet.inWords() + spacing.inWords() + ")"
                + (ends.isEmpty() ? "" : " and then \"" + ends + '"');
    }

    @Override
    public boolean hasSpaces() {
        return spacing != Spacing.NONE;
    }

    @Override
    public boolean resembles(String text) {
        return text.length() >= begins.length() + ends.length() + Math.min(1, length.min())
                && text.startsWith(begins)
                && text.endsWith(ends)
                && text.substring(begins.length(), text.length() - ends.length())
                        .codePoints()
                        .allMatch(alphabet::allows);
    }

    @Override
    public void read(Cursor cursor, TextReader reader, char ending) throws IOException, Refusal {
        cursor.expect(begins);
        int last = Cursor.END;
        for (int next = cursor.peek(); alphabet.allows(next) && !isAtEnding(cursor, ending); next = cursor.peek()) {
            if (next == ' ' && (last == Cursor.END ? !spacing.mayBegin() : last == ' ' && !spacing.mayRepeat())) {
                throw cursor.place()
                        .refuse((last == ' ' ? "%s may not have two spaces in a row" : "%s may not begin with a space")
                                .formatted(reader.label()));
            }
            reader.checkRoom();
            reader.add(next);
            cursor.advance();
            last = next;
        }
        checkEnd(cursor, reader, last, ending);
        if (!ends.isEmpty() && !isAtEnding(cursor, ending)) {
            throw cursor.unexpected("%s must end with \"%s\"".formatted(reader.label(), ends));
        }
        cursor.expect(ends);
    }

    private void checkEnd(Cursor cursor, TextReader reader, int last, char ending) throws IOException, Refusal {
        int next = cursor.peek();
        if ((next > ' ' || next < Cursor.END) && !isAtEnding(cursor, ending)) {
            throw cursor.unexpected(reader.label() + " may hold only " + alphabet.inWords()
                    + (ends.isEmpty() ? "" : " before its ending \"" + ends + '"'));
        }
        reader.checkEnough();
        if (last == ' ' && !spacing.mayEnd()) {
            Place after = cursor.place();
            throw new Place(after.line(), after.column() - 1).refuse(reader.label() + " may not end with a space");
        }
    }

    private boolean isAtEnding(Cursor cursor, char ending) throws IOException {
        return !ends.isEmpty() && cursor.isAt(ends, ending);
    }

    @Override
    public void write(Text text, InputWriter out) throws IOException {
        out.append(begins);
        for (int i = 0; i < text.length(); i++) {
            out.append(text.at(i));
        }
        out.append(ends);
    }

    @Override
    public String export(char ending) {
        String runs = alphabet.allowed().stream().map(ValidatorSource::bounds).collect(Collectors.joining(", "));
        return "string(%s, %s, %s, %s, %s, %s, %s, %s)"
                .formatted(
                        ValidatorSource.quoted(ending),
                        ValidatorSource.bounds(length),
                        ValidatorSource.quoted(begins),
                        ValidatorSource.quoted(ends),
                        spacing.mayBegin(),
                        spacing.mayRepeat(),
                        spacing.mayEnd(),
                        runs);
    }

    @Override
    public Text whole(Text text) {
        return begins.isEmpty() && ends.isEmpty()
                ? text
                : Text.of(begins).plus(text).plus(Text.of(ends));
    }

    @Override
    public int offset() {
        return begins.codePointCount(0, begins.length());
    }

    @Override
    public Text mended(Text text) {
        return spacing.mended(text, alphabet.familiarFirst().at(0));
    }
}
