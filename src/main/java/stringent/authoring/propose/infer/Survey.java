package stringent.authoring.propose.infer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.authoring.propose.infer.LineOutline.Extent;

/** All that reading some tests by one outline shows. Its size does not grow with theirs. */
final class Survey implements Walk.Visitor {
    /** A case of one word has nothing to relate, and a test may have a million of them. */
    private static final int MEASURES_OF_ONE_WORD = 4;

    final LineOutline outline;
    final List<BlockTally> blocks = new ArrayList<>();
    final Amount cases = new Amount();
    private final Map<CaseNumber, Long> quantities = new HashMap<>();
    private final Map<CaseNumber, Map<CaseNumber, Spread>> differences = new HashMap<>();
    private boolean answersEachCase = true;

    private Survey(LineOutline outline) {
        this.outline = outline;
        for (LineOutline.Block block : outline.blocks()) {
            blocks.add(new BlockTally(blocks.size(), block.extent() == Extent.ONE_LINE));
        }
    }

    /** Empty if the outline does not fit them all, or the allowance runs out. With {@code trims}, spaces at the ends of lines mean nothing. */
    static Optional<Survey> of(LineOutline outline, List<KnownTest> tests, boolean trims, Allowance allowance)
            throws IOException {
        var survey = new Survey(outline);
        for (KnownTest test : tests) {
            try (var lines = new TestLines(test.input(), trims, !outline.blanksCount(), allowance)) {
                if (!new Walk(outline, lines, survey).whole()) {
                    return Optional.empty();
                }
            }
            survey.endTest(test);
            if (allowance.isSpent()) {
                return Optional.empty();
            }
        }
        return Optional.of(survey);
    }

    @Override
    public void line(int block, String line) {
        blocks.get(block).see(line, quantities);
    }

    @Override
    public void caseEnds() {
        blocks.forEach(block -> block.count(quantities));
        blocks.forEach(block -> block.endCase(quantities));
        quantities.forEach((one, value) -> {
            if (blocks.size() > 1
                    || one.measure() == CaseNumber.Measure.VALUE
                    || quantities.size() > MEASURES_OF_ONE_WORD) {
                Map<CaseNumber, Spread> toOthers = differences.computeIfAbsent(one, unused -> new HashMap<>());
                quantities.forEach((other, its) ->
                        toOthers.computeIfAbsent(other, unused -> new Spread()).see(value - its));
            }
        });
        quantities.clear();
        cases.add(1);
    }

    private void endTest(KnownTest test) {
        long count = cases.soFarInCase();
        test.smallAnswer()
                .map(answer -> new String(answer.bytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .count())
                .ifPresent(lines -> answersEachCase &= lines >= count);
        cases.endCase();
        blocks.forEach(BlockTally::endTest);
    }

    /** Whether the answers have a line for each case, as they would if the cases are what they seem. */
    boolean answersEachCase() {
        return answersEachCase;
    }

    boolean alwaysEqual(CaseNumber one, CaseNumber other) {
        Spread difference = difference(one, other);
        return difference.least() == 0 && difference.most() == 0;
    }

    boolean neverAbove(CaseNumber one, CaseNumber other) {
        Spread difference = difference(one, other);
        return !difference.isEmpty() && difference.most() <= 0;
    }

    private Spread difference(CaseNumber one, CaseNumber other) {
        return differences.getOrDefault(one, Map.of()).getOrDefault(other, new Spread());
    }
}
