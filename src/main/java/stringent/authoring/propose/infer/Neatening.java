package stringent.authoring.propose.infer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stringent.exchange.UnixText;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.shape.Shape;
import stringent.shape.Violation;

/**
 * The ways in which a test's spacing may be mended so that it fits a shape, which holds files to the letter. The
 * mildest comes first. All stream, and none touches anything but white space.
 */
public enum Neatening {
    /** LF line ends, and one at the end. */
    LINE_ENDS,
    /** Also no empty lines at the end. */
    LAST_LINES,
    /** Also no spaces at the ends of lines. */
    TRAILING_SPACES,
    /** Also no empty lines at all. */
    EMPTY_LINES,
    /** Also single spaces between tokens, and none before the first. */
    ALL_SPACING;

    /**
     * By name, the tests that must change to fit, as they are then.
     *
     * @throws UserError naming the first that no neatening makes fit
     */
    public static Map<String, Content> all(Shape shape, List<KnownTest> tests) {
        Map<String, Content> changed = new LinkedHashMap<>();
        for (KnownTest test : tests) {
            if (fault(shape, test.input()).isPresent()) {
                changed.put(test.name(), fitted(shape, test));
            }
        }
        return changed;
    }

    private static Content fitted(Shape shape, KnownTest test) {
        Violation furthest = null;
        for (Neatening way : values()) {
            Content neat = way.of(test.input());
            Optional<Violation> fault = fault(shape, neat);
            if (fault.isEmpty()) {
                return neat;
            }
            furthest = furthest == null || fault.get().line() >= furthest.line() ? fault.get() : furthest;
        }
        throw new UserError("%s does not fit the shape: %s."
                .formatted(test.name(), Objects.requireNonNull(furthest).message()));
    }

    private static Optional<Violation> fault(Shape shape, Content input) {
        try (InputStream in = input.open()) {
            return shape.validate(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Content of(Content saved) {
        Content unix = UnixText.of(saved, true);
        return this == LINE_ENDS ? unix : Content.from(() -> new NeatLines(unix, this));
    }

    private boolean includes(Neatening other) {
        return compareTo(other) >= 0;
    }

    /** Holds empty lines back until another line follows them. */
    private static final class NeatLines extends InputStream {
        private final TestLines lines;
        private final Neatening way;
        private InputStream ready = InputStream.nullInputStream();
        private long emptyLinesDue;

        NeatLines(Content unix, Neatening way) throws IOException {
            this.lines =
                    new TestLines(unix, way.includes(TRAILING_SPACES), way.includes(EMPTY_LINES), new Allowance(0));
            this.way = way;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (length > 0 && ready.available() == 0 && !nextLine()) {
                return -1;
            }
            if (length > 0 && emptyLinesDue > 0) {
                emptyLinesDue--;
                into[offset] = '\n';
                return 1;
            }
            return ready.read(into, offset, length);
        }

        private boolean nextLine() throws IOException {
            String line = lines.next();
            for (; line != null && line.isEmpty(); line = lines.next()) {
                emptyLinesDue++;
            }
            if (line != null) {
                String spaced =
                        way == ALL_SPACING ? line.replaceAll("[ \t]+", " ").replaceFirst("^ ", "") : line;
                ready = new ByteArrayInputStream((spaced + "\n").getBytes(UTF_8));
            }
            return line != null;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
