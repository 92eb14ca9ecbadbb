package stringent.shape.form;

import java.io.IOException;
import java.util.Arrays;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.text.Cursor;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Letter;
import stringent.shape.text.Text;
import stringent.shape.text.TextReader;

/** A sequence of whole numbers with a space between each two. It ends its line. */
public record NumberForm(Range values, Alphabet alphabet, Range length) implements TextForm {
    @Override
    public String unit() {
        return "number";
    }

    @Override
    public String inWords() {
        return "%s (each from %s, with spaces between them)".formatted(length.of("whole number"), values.inWords());
    }

    @Override
    public boolean hasSpaces() {
        return true;
    }

    @Override
    public boolean resembles(String text) {
        return text.isEmpty()
                ? length.min() == 0
                : Arrays.stream(text.split(" ", -1)).allMatch(values::containsWritten);
    }

    @Override
    public void read(Cursor cursor, TextReader reader, char ending) throws IOException, Refusal {
        String name = "each number of " + reader.label();
        for (boolean more = !cursor.isAt("", '\n'); more; ) {
            reader.checkRoom();
            reader.add(Letter.ofNumber(cursor.number(name, values)));
            more = cursor.peek() == ' ' && !cursor.isAt(" ", '\n');
            if (more) {
                cursor.advance();
            }
        }
        reader.checkEnough();
    }

    @Override
    public void write(Text text, InputWriter out) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (i > 0) {
                out.append(' ');
            }
            out.append(text.at(i));
        }
    }

    @Override
    public String export(char ending) {
        return "numbers(%s, %s)".formatted(ValidatorSource.bounds(length), ValidatorSource.bounds(values));
    }
}
