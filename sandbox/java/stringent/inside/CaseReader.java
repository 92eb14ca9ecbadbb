package stringent.inside;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads an input that fits a shape, a case at a time. */
final class CaseReader {
    private final BufferedReader in;
    private final boolean counted;
    private final String terminator;
    private final String[] lines;
    private long casesLeft;
    private String upcoming = "";

    /**
     * Reads the number of cases, if the input begins with that.
     *
     * @param framing SINGLE, COUNT_LINE, TERMINATOR or END_OF_INPUT
     * @param lines a word for each line of a case: an s for each string on it and an n for each number, or for a list the
     *     number of the field that counts it
     */
    CaseReader(InputStream input, String framing, String terminator, String lines) throws IOException {
        this.in = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
        this.counted = framing.equals("SINGLE") || framing.equals("COUNT_LINE");
        this.terminator = terminator;
        this.lines = lines.split(" ", -1);
        this.casesLeft = framing.equals("COUNT_LINE") ? Long.parseLong(take()) : 1;
    }

    boolean hasNext() throws IOException {
        return counted ? casesLeft > 0 : !peek().isEmpty() && !peek().equals(terminator);
    }

    /** The fields of a case in order: each a String, an Integer or a String[]. */
    List<Object> next() throws IOException {
        casesLeft--;
        List<Object> fields = new ArrayList<>();
        for (String line : lines) {
            if (Character.isDigit(line.charAt(0))) {
                fields.add(list((Integer) fields.get(Integer.parseInt(line))));
                continue;
            }
            String[] words = line.length() == 1 ? new String[] {take()} : take().split(" ", -1);
            for (int i = 0; i < line.length(); i++) {
                fields.add(line.charAt(i) == 's' ? words[i] : Integer.valueOf(words[i]));
            }
        }
        return fields;
    }

    private String[] list(int count) throws IOException {
        String[] list = new String[count];
        for (int i = 0; i < count; i++) {
            list[i] = take();
        }
        return list;
    }

    private String take() throws IOException {
        String line = peek();
        upcoming = "";
        return line;
    }

    /** No line of a shape is empty, so that stands for the end. */
    private String peek() throws IOException {
        while (upcoming.isEmpty()) {
            String line = in.readLine();
            if (line == null) {
                break;
            }
            upcoming = line.trim();
        }
        return upcoming;
    }
}
