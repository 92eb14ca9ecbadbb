package stringent.shape.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import stringent.shape.Violation;
import stringent.shape.declaration.Alphabet;

/** Reads bytes with some look-ahead, and knows the line and column that it has reached. */
public final class Cursor {
    static final int END = -1;

    /** Carries a violation out of the nested calls that read an input. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;
        public final transient Violation violation;

        Refusal(Violation violation) {
            super(violation.message(), null, false, false);
            this.violation = violation;
        }
    }

    /** A position to which a later complaint can point. */
    record Place(int line, int column) {
        Refusal refuse(String problem) {
            return new Refusal(new Violation(line, column, problem));
        }
    }

    private final InputStream in;
    private final byte[] buffer = new byte[16384];
    private int next;
    private int filled;
    private int line = 1;
    private int column = 1;

    Cursor(InputStream in) {
        this.in = in;
    }

    int peek() throws IOException {
        return peek(0);
    }

    int peek(int ahead) throws IOException {
        while (next + ahead >= filled) {
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            next = 0;
            int read = in.read(buffer, filled, buffer.length - filled);
            if (read < 0) {
                return END;
            }
            filled += read;
        }
        return buffer[next + ahead] & 0xFF;
    }

    /** Steps over the byte that {@link #peek()} has just shown. */
    void advance() {
        if (buffer[next++] == '\n') {
            line++;
            column = 1;
        } else {
            column++;
        }
    }

    /** Steps over a line if it is exactly this text, leaving its line break to be read. */
    boolean skipLine(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        int after = peek(text.length());
        if (after != '\n' && after != '\r' && after != END) {
            return false;
        }
        next += text.length();
        column += text.length();
        return true;
    }

    void expect(int wanted) throws IOException, Refusal {
        if (peek() != wanted) {
            throw unexpected("expected " + name(wanted));
        }
        if (wanted != END) {
            advance();
        }
    }

    Refusal unexpected(String expectation) throws IOException {
        return place().refuse(expectation + ", but here is " + name(peek()));
    }

    Place place() {
        return new Place(line, column);
    }

    private static String name(int character) {
        return switch (character) {
            case END -> "the end of the input";
            case '\n' -> "the end of the line";
            case '\r' -> "a carriage return (lines must end with LF alone)";
            case ' ' -> "a space";
            case '\t' -> "a tab";
            default ->
                Alphabet.isVisible(character)
                        ? "'" + (char) character + "'"
                        : String.format(Locale.ROOT, "the byte 0x%02X, which is not printable ASCII", character);
        };
    }
}
