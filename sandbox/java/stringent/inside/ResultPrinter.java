package stringent.inside;

import java.io.PrintStream;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Collection;

/** Prints what a method returned, in the form in which a whole program would have printed it. */
final class ResultPrinter {
    private static final int PIECE_CHARS = 4096;

    private final PrintStream out;
    private final String template;
    private final String forNull;
    private final StringBuilder text = new StringBuilder();
    private int caseNumber;

    /** The template may hold {value} or {lines}, {count} and {case}. */
    ResultPrinter(PrintStream out, String template, String forNull) {
        this.out = out;
        this.template = template;
        this.forNull = forNull;
    }

    void print(Object result) {
        caseNumber++;
        Object value = asArray(result);
        int at = 0;
        while (at < template.length()) {
            int used = fillIn(at, value);
            if (used == 0) {
                text.append(template.charAt(at));
            }
            at += Math.max(1, used);
        }
        text.append('\n');
        send();
    }

    /** Returns the length of the placeholder that starts there, or 0. */
    private int fillIn(int at, Object value) {
        if (template.startsWith("{value}", at)) {
            append(value, ' ');
        } else if (template.startsWith("{lines}", at)) {
            append(value, '\n');
        } else if (template.startsWith("{count}", at)) {
            text.append(value.getClass().isArray() ? Array.getLength(value) : 0);
        } else if (template.startsWith("{case}", at)) {
            text.append(caseNumber);
        } else {
            return 0;
        }
        return template.indexOf('}', at) + 1 - at;
    }

    private Object asArray(Object value) {
        if (value instanceof Collection<?> items) {
            return items.toArray();
        }
        return value == null ? forNull : value;
    }

    private void append(Object value, char separator) {
        if (value instanceof int[] numbers) {
            appendAll(numbers, separator);
        } else if (value.getClass().isArray()) {
            for (int i = 0, length = Array.getLength(value); i < length; i++) {
                Object item = asArray(value instanceof Object[] items ? items[i] : Array.get(value, i));
                if (i > 0) {
                    text.append(item.getClass().isArray() ? '\n' : separator);
                }
                append(item, ' ');
                sendIfFull();
            }
        } else if (value instanceof Double number && Double.isFinite(number)) {
            text.append(BigDecimal.valueOf(number).toPlainString());
        } else {
            text.append(value);
        }
    }

    /** The usual answer has a million of these, which are not worth an object each. */
    private void appendAll(int[] numbers, char separator) {
        for (int i = 0; i < numbers.length; i++) {
            if (i > 0) {
                text.append(separator);
            }
            text.append(numbers[i]);
            sendIfFull();
        }
    }

    private void sendIfFull() {
        if (text.length() >= PIECE_CHARS) {
            send();
        }
    }

    private void send() {
        out.print(text.toString());
        text.setLength(0);
    }
}
