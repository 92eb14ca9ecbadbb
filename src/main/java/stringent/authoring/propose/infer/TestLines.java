package stringent.authoring.propose.infer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.UserError;

/** The lines of one test, one at a time, whatever their ends. */
final class TestLines implements AutoCloseable {
    private static final int MOST_LINE_BYTES = 32 << 20;

    private final InputStream in;
    private final boolean trims;
    private final boolean skipsBlanks;
    private final Allowance allowance;
    private final byte[] buffer = new byte[8192];
    private boolean isFirst = true;
    private int at;
    private int end;
    private @Nullable String ahead;

    TestLines(Content test, boolean trims, boolean skipsBlanks, Allowance allowance) throws IOException {
        this.in = test.open();
        this.trims = trims;
        this.skipsBlanks = skipsBlanks;
        this.allowance = allowance;
    }

    /** The next line, which stays the next; null at the end. */
    @Nullable
    String peek() throws IOException {
        while (ahead == null) {
            String line = read();
            if (line == null) {
                return null;
            }
            ahead = skipsBlanks && line.isEmpty() ? null : line;
        }
        return ahead;
    }

    @Nullable
    String next() throws IOException {
        String line = peek();
        ahead = null;
        return line;
    }

    /** Whether only empty lines are left. It uses up the rest. */
    boolean restIsBlank() throws IOException {
        String line = next();
        while (line != null && line.isEmpty()) {
            line = next();
        }
        return line == null;
    }

    private @Nullable String read() throws IOException {
        var line = new ByteArrayOutputStream(32);
        while (at < end || fill()) {
            int start = at;
            while (at < end && buffer[at] != '\n') {
                at++;
            }
            line.write(buffer, start, at - start);
            if (line.size() > MOST_LINE_BYTES) {
                throw new UserError("No shape is proposed, because a test has a line of over 32 MiB.");
            }
            if (at < end) {
                at++;
                return text(line);
            }
        }
        return line.size() == 0 ? null : text(line);
    }

    private boolean fill() throws IOException {
        at = 0;
        end = Math.max(0, in.read(buffer));
        allowance.spend(end);
        return end > 0;
    }

    private String text(ByteArrayOutputStream bytes) {
        allowance.spendOnLine();
        String line = bytes.toString(UTF_8);
        int start = isFirst && line.startsWith("\uFEFF") ? 1 : 0;
        isFirst = false;
        int length = line.length();
        while (length > 0 && (line.charAt(length - 1) == '\r' || (trims && Tokens.isGap(line.charAt(length - 1))))) {
            length--;
        }
        return line.substring(start, length);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
