package stringent.authoring.propose.infer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stringent.authoring.propose.infer.LineOutline.Block;
import stringent.authoring.propose.infer.LineOutline.Extent;
import stringent.authoring.propose.infer.LineOutline.Framing;
import stringent.files.Content;

/** Finds the outlines that account for every line of some tests, those with the fewest blocks first. */
final class OutlineSearch {
    private static final int MOST_BLOCKS = 8;
    private static final int MOST_FOUND = 150;
    private static final int MOST_WAITING = 20_000;
    private static final int LONGEST_TERMINATOR = 20;
    private static final long SEARCH_BYTES = 800L << 20;

    private final List<Content> tests;
    private final Allowance allowance = new Allowance(SEARCH_BYTES);
    private final Deque<LineOutline> waiting = new ArrayDeque<>();

    /** What every test has after the blocks so far: the numbers that could be counts, and perhaps as many lines. */
    private record Rest(Set<CaseNumber> counts, Set<Integer> linesLeft) {}

    /** The smallest test should come first, since most outlines fail at once. */
    OutlineSearch(List<Content> tests) {
        this.tests = tests;
    }

    List<LineOutline> find() throws IOException {
        start();
        List<LineOutline> found = new ArrayList<>();
        while (!waiting.isEmpty() && found.size() < MOST_FOUND && !allowance.isSpent()) {
            LineOutline outline = waiting.remove();
            boolean fits = !outline.blocks().isEmpty() && fitsAll(outline);
            if (fits) {
                found.add(outline);
            }
            boolean isComplete = fits && outline.framing() == Framing.ONE_CASE && !outline.blanksCount();
            if (!isComplete && outline.blocks().size() < MOST_BLOCKS && waiting.size() < MOST_WAITING) {
                rest(outline).ifPresent(rest -> next(outline, rest).forEach(block -> waiting.add(outline.with(block))));
            }
        }
        return found;
    }

    private void start() throws IOException {
        Set<String> lastLines = new HashSet<>();
        boolean hasBlanks = false;
        for (Content test : tests) {
            try (var lines = new TestLines(test, true, false, allowance)) {
                String last = "";
                for (String line = lines.next(); line != null; line = lines.next()) {
                    hasBlanks |= line.isEmpty();
                    last = line.isEmpty() ? last : line;
                }
                lastLines.add(last);
            }
        }
        String last = lastLines.iterator().next();
        String until = lastLines.size() == 1 && looksLikeTerminator(last) ? last : "";
        for (Framing framing : Framing.values()) {
            if (framing != Framing.UNTIL_LINE || !until.isEmpty()) {
                waiting.add(new LineOutline(framing, List.of(), until, false));
                if (hasBlanks) {
                    waiting.add(new LineOutline(framing, List.of(), until, true));
                }
            }
        }
    }

    /** One or two tests may end alike by chance. */
    private boolean looksLikeTerminator(String line) {
        return line.length() <= LONGEST_TERMINATOR
                && (tests.size() > 2 || line.matches("[-01 ]+|\\p{Punct}{1,3}|(?i)end|eof|stop|quit|exit"));
    }

    private static List<Block> next(LineOutline outline, Rest rest) {
        List<Block> next = new ArrayList<>(List.of(Block.of(Extent.ONE_LINE)));
        rest.counts().stream()
                .filter(count -> outline.blocks().stream().noneMatch(block -> count.equals(block.count())))
                .sorted(Comparator.comparingInt(CaseNumber::block).thenComparingInt(CaseNumber::column))
                .forEach(count -> next.add(new Block(Extent.COUNTED, count, 0)));
        // Two strings of one length can be said only as a list.
        next.add(new Block(Extent.FIXED, null, 2));
        if (outline.framing() == Framing.ONE_CASE) {
            int left = Collections.max(rest.linesLeft());
            if (rest.linesLeft().size() > 1) {
                next.add(Block.of(outline.until().isEmpty() ? Extent.UNTIL_END : Extent.UNTIL_LINE));
            } else if (left > 2) {
                next.add(new Block(Extent.FIXED, null, left));
            }
        }
        return next;
    }

    private Optional<Rest> rest(LineOutline outline) throws IOException {
        Set<CaseNumber> counts = null;
        Set<Integer> linesLeft = new HashSet<>();
        for (Content test : tests) {
            try (var lines = new TestLines(test, true, !outline.blanksCount(), allowance)) {
                var walk = new Walk(outline, lines, Walk.Visitor.NONE);
                if (!walk.firstCase()) {
                    return Optional.empty();
                }
                counts = counts == null ? new HashSet<>(walk.counts()) : counts;
                counts.retainAll(walk.counts());
                int left = 0;
                while (linesLeft.size() < 2 && lines.next() != null) {
                    left++;
                }
                linesLeft.add(left);
            }
        }
        return counts == null || linesLeft.equals(Set.of(0))
                ? Optional.empty()
                : Optional.of(new Rest(counts, linesLeft));
    }

    private boolean fitsAll(LineOutline outline) throws IOException {
        for (Content test : tests) {
            if (!Walk.fits(outline, test, allowance)) {
                return false;
            }
        }
        return true;
    }
}
