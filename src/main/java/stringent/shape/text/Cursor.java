package stringent.shape.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import stringent.shape.Violation;
import stringent.shape.declaration.Range;
import stringent.shape.form.Scripts;

/** Reads UTF-8 with some look-ahead, and knows the line and the column, in code points, that it has reached. */
public final class Cursor {
    public static final int END = -1;

    private static final int MALFORMED = -2;
    private static final int MOST_DIGITS = 18;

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
    public record Place(int line, int column) {
        public Refusal refuse(String problem) {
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

    /** The next code point; less than zero at the end, or where the bytes are not UTF-8. */
    public int peek() throws IOException {
        int first = byteAt(0);
        if (first < 0x80) {
            return first;
        }
        int width = widthOf(first);
        int letter = first & (0xFF >> (width + 1));
        for (int i = 1; i < width; i++) {
            if ((byteAt(i) & ~0x3F) != 0x80) {
                return MALFORMED;
            }
            letter = letter << 6 | (byteAt(i) & 0x3F);
        }
        int shortest = letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
        boolean isScalar = letter <= Character.MAX_CODE_POINT && (letter & ~0x7FF) != Character.MIN_SURROGATE;
        return first >= 0xC2 && first <= 0xF4 && width == shortest && isScalar ? letter : MALFORMED;
    }

    /** Steps over the code point that {@link #peek} has just shown. */
    public void advance() {
        int first = buffer[next] & 0xFF;
        next += widthOf(first);
        if (first == '\n') {
            line++;
            column = 1;
        } else {
            column++;
        }
    }

    /** Whether this short text comes next, and a line ends after it, or else the character {@code ending} follows. */
    public boolean isAt(String text, char ending) throws IOException {
        if (!text.isEmpty() && peek() != text.codePointAt(0)) {
            return false;
        }
        byte[] bytes = text.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            if (byteAt(i) != (bytes[i] & 0xFF)) {
                return false;
            }
        }
        int after = byteAt(bytes.length);
        return after == ending || after == '\n' || after == '\r' || after == END;
    }

    public void expect(int wanted) throws IOException, Refusal {
        if (peek() != wanted) {
            throw unexpected("expected " + name(wanted));
        }
        if (wanted != END) {
            advance();
        }
    }

    public void expect(String text) throws IOException, Refusal {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            expect(text.codePointAt(at));
        }
    }

    /** Reads a whole number that is written in the one plain way. */
    public int number(String name, Range range) throws IOException, Refusal {
        Place start = place();
        StringBuilder digits = new StringBuilder();
        while (digits.length() <= MOST_DIGITS
                && (isDigit(byteAt(0)) || (digits.isEmpty() && byteAt(0) == '-' && isDigit(byteAt(1))))) {
            digits.append((char) byteAt(0));
            advance();
        }
        if (digits.isEmpty()) {
            throw unexpected(name + " must be a number");
        }
        long value = digits.length() > MOST_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits, 0, digits.length(), 10);
        if (!range.contains(value)) {
            throw start.refuse(name + " must be " + range.inWords() + ", but it is " + digits);
        }
        if (!Long.toString(value).contentEquals(digits)) {
            throw start.refuse(name + " must be written " + value + ", not " + digits);
        }
        return (int) value;
    }

    public Refusal unexpected(String expectation) throws IOException {
        return place().refuse(expectation + ", but here is " + name(peek()));
    }

    public Place place() {
        return new Place(line, column);
    }

    private int byteAt(int ahead) throws IOException {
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

    private static int widthOf(int firstByte) {
        return firstByte < 0x80 ? 1 : firstByte < 0xE0 ? 2 : firstByte < 0xF0 ? 3 : 4;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private String name(int character) throws IOException {
        return switch (character) {
            case END -> "the end of the input";
            case MALFORMED -> String.format(Locale.ROOT, "the byte 0x%02X, which is not UTF-8", byteAt(0));
            case '\n' -> "the end of the line";
            case '\r' -> "a carriage return (lines must end with LF alone)";
            case ' ' -> "a space";
            case '\t' -> "a tab";
            default -> {
                String code = String.format(Locale.ROOT, "U+%04X", character);
                if (!Scripts.isVisible(character)) {
                    yield "the invisible character " + code;
                }
                yield "'" + Character.toString(character) + "'" + (character <= '~' ? "" : " (" + code + ")");
            }
        };
    }
}
