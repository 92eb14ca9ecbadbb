package stringent.authoring.propose.infer;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.authoring.propose.infer.LineOutline.Block;
import stringent.authoring.propose.infer.LineOutline.Framing;
import stringent.files.Content;

/** Reads one test by an outline, and hands each line to a visitor with the block that it belongs to. */
final class Walk {
    /** A line's first few tokens are all that may count other lines, or be fields of their own. */
    static final int MOST_COLUMNS = 8;

    private static final int MOST_ITEMS = 1_000_000;

    interface Visitor {
        Visitor NONE = new Visitor() {};

        default void line(int block, String line) {}

        default void caseEnds() {}
    }

    private final LineOutline outline;
    private final TestLines lines;
    private final Visitor visitor;
    private final Map<CaseNumber, Long> counts = new HashMap<>();

    Walk(LineOutline outline, TestLines lines, Visitor visitor) {
        this.outline = outline;
        this.lines = lines;
        this.visitor = visitor;
    }

    static boolean fits(LineOutline outline, Content test, Allowance allowance) throws IOException {
        try (var lines = new TestLines(test, true, !outline.blanksCount(), allowance)) {
            return new Walk(outline, lines, Visitor.NONE).whole();
        }
    }

    /** Whether the outline accounts for every line. */
    boolean whole() throws IOException {
        long wanted = casesAnnounced();
        boolean isOpen = outline.framing() == Framing.UNTIL_LINE || outline.framing() == Framing.UNTIL_END;
        for (long done = 0; isOpen ? !atEnd(outline.framing() == Framing.UNTIL_LINE) : done < wanted; done++) {
            if (done >= MOST_ITEMS || !oneCase()) {
                return false;
            }
        }
        return wanted >= 0
                && (outline.framing() != Framing.UNTIL_LINE || isTerminator(lines.next()))
                && lines.restIsBlank();
    }

    /** Whether the test begins as the outline says. */
    boolean firstCase() throws IOException {
        return casesAnnounced() > 0 && oneCase();
    }

    /** The numbers of the last case that could be counts of lines. */
    Set<CaseNumber> counts() {
        return counts.keySet();
    }

    private long casesAnnounced() throws IOException {
        return outline.framing() == Framing.COUNTED
                ? Tokens.number(Objects.requireNonNullElse(lines.next(), "").strip())
                : 1;
    }

    private boolean oneCase() throws IOException {
        counts.clear();
        for (int block = 0; block < outline.blocks().size(); block++) {
            if (!read(block, outline.blocks().get(block))) {
                return false;
            }
        }
        visitor.caseEnds();
        return true;
    }

    private boolean read(int index, Block block) throws IOException {
        return switch (block.extent()) {
            case ONE_LINE -> oneLine(index);
            case COUNTED -> take(index, counts.getOrDefault(block.count(), -1L));
            case FIXED -> take(index, block.lines());
            case UNTIL_LINE -> takeToEnd(index, true) && isTerminator(lines.next());
            case UNTIL_END -> takeToEnd(index, false);
        };
    }

    private boolean oneLine(int index) throws IOException {
        List<String> first = Tokens.first(Objects.requireNonNullElse(lines.peek(), ""), MOST_COLUMNS);
        for (int column = 0; column < first.size(); column++) {
            long number = Tokens.number(first.get(column));
            if (number >= 0 && number <= MOST_ITEMS) {
                counts.put(new CaseNumber(index, CaseNumber.Measure.VALUE, column), number);
            }
        }
        return take(index, 1);
    }

    private boolean take(int index, long count) throws IOException {
        for (long i = 0; i < count; i++) {
            String line = lines.next();
            if (line == null) {
                return false;
            }
            visitor.line(index, line);
        }
        return count >= 0;
    }

    private boolean takeToEnd(int index, boolean ofLine) throws IOException {
        for (int taken = 0; !atEnd(ofLine); taken++) {
            if (taken >= MOST_ITEMS || !take(index, 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean atEnd(boolean ofLine) throws IOException {
        String line = lines.peek();
        return line == null || (ofLine && isTerminator(line));
    }

    private boolean isTerminator(@Nullable String line) {
        return line != null && line.strip().equals(outline.until().strip());
    }
}
