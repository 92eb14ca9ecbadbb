package stringent.inside;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads an input that fits a shape, a case at a time. */
final class CaseReader {
    private static final String MAY_BE_BLANK = "?";

    private final BufferedReader in;
    private final boolean counted;
    private final String terminator;
    private final String[] plan;
    private long casesLeft;
    private boolean hasPeeked;
    private boolean ended;
    private String line = "";
    private int at;

    /**
     * Reads the number of cases, if the input begins with that.
     *
     * @param framing SINGLE, COUNT_LINE, TERMINATOR or END_OF_INPUT
     * @param lines a line for each line of a case, with a letter for each field on it: n for a number and s for a word; and
     *     for the rest of the line, r as it is, N as numbers and S as words. A ? comes first if the line may be blank. For a
     *     field of many lines, there follows "field 2", "fixed 5", "until END" or "all", which says how many they are
     */
    CaseReader(InputStream input, String framing, String terminator, String lines) throws IOException {
        this.in = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
        this.counted = framing.equals("SINGLE") || framing.equals("COUNT_LINE");
        this.terminator = terminator;
        this.plan = lines.split("\n", -1);
        this.casesLeft = framing.equals("COUNT_LINE") ? (Integer) lineOf('n', false) : 1;
    }

    boolean hasNext() throws IOException {
        if (counted) {
            return casesLeft > 0;
        }
        String first = plan[0].split(" ", 2)[0];
        return peek(first.startsWith(MAY_BE_BLANK)) && (terminator.isEmpty() || !isTerminator(terminator, first));
    }

    /** The fields of a case in order: each a String, an Integer, an int[], a String[], or a List with one for each line. */
    List<Object> next() throws IOException {
        casesLeft--;
        List<Object> fields = new ArrayList<>();
        for (String step : plan) {
            boolean mayBeBlank = step.startsWith(MAY_BE_BLANK);
            String[] parts = step.substring(mayBeBlank ? 1 : 0).split(" ", 3);
            fields.add(parts.length > 1 ? block(parts, mayBeBlank, fields) : lineOf(parts[0].charAt(0), mayBeBlank));
            for (int i = 1; i < parts[0].length(); i++) {
                fields.add(value(parts[0].charAt(i)));
            }
        }
        return fields;
    }

    private List<Object> block(String[] parts, boolean mayBeBlank, List<Object> fields) throws IOException {
        char code = parts[0].charAt(0);
        List<Object> items = new ArrayList<>();
        if (parts[1].equals("field") || parts[1].equals("fixed")) {
            int number = Integer.parseInt(parts[2]);
            for (int left = parts[1].equals("field") ? (Integer) fields.get(number) : number; left > 0; left--) {
                items.add(lineOf(code, mayBeBlank));
            }
            return items;
        }
        boolean hasEnd = parts[1].equals("until");
        while (peek(mayBeBlank || (hasEnd && parts[2].isEmpty())) && !(hasEnd && isTerminator(parts[2], parts[0]))) {
            items.add(lineOf(code, true));
        }
        hasPeeked = false;
        return items;
    }

    /** Spaces around it are forgiven, unless the line that could stand in its place keeps its spaces. */
    private boolean isTerminator(String end, String codes) {
        return (codes.contains("r") ? line : line.trim()).equals(end);
    }

    /** Starts on the next line, and reads its first value. */
    private Object lineOf(char code, boolean mayBeBlank) throws IOException {
        peek(mayBeBlank);
        hasPeeked = false;
        at = 0;
        return value(code);
    }

    private Object value(char code) {
        return switch (code) {
            case 'n' -> Integer.valueOf(word());
            case 's' -> word();
            case 'r' -> line.substring(at);
            case 'N' -> numbers();
            default -> words();
        };
    }

    /** Also passes the one space after it. */
    private String word() {
        hasWord();
        int start = at;
        while (at < line.length() && line.charAt(at) > ' ') {
            at++;
        }
        String word = line.substring(start, at);
        at = Math.min(line.length(), at + 1);
        return word;
    }

    private boolean hasWord() {
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at < line.length();
    }

    private int[] numbers() {
        int[] numbers = new int[line.length() / 2 + 1];
        int count = 0;
        while (hasWord()) {
            numbers[count++] = Integer.parseInt(word());
        }
        return Arrays.copyOf(numbers, count);
    }

    private String[] words() {
        List<String> words = new ArrayList<>();
        while (hasWord()) {
            words.add(word());
        }
        return words.toArray(new String[0]);
    }

    /** Whether there is another line. A blank one is passed over where the shape has none, as a Scanner would. */
    private boolean peek(boolean mayBeBlank) throws IOException {
        while (!hasPeeked || (!ended && !mayBeBlank && line.trim().isEmpty())) {
            String next = in.readLine();
            ended = next == null;
            line = next == null ? "" : next;
            hasPeeked = true;
        }
        return !ended;
    }
}
