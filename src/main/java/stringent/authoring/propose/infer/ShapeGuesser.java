package stringent.authoring.propose.infer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.shape.Shape;

/** Guesses the shape of some tests. Time and memory are bounded, whatever they hold. */
public final class ShapeGuesser {
    private static final int MOST_SEARCHED_TESTS = 30;
    private static final long MOST_SEARCHED_BYTES = 300_000;
    private static final long RANKING_BYTES = 60L << 20;
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_TRIED = 6;
    private static final String NO_OUTLINE =
            "No way was found to count off the lines of every test. A shape knows counts, a fixed number of lines, a last line such as END, and cases.";

    private final List<KnownTest> tests;
    private final Survey survey;

    private ShapeGuesser(List<KnownTest> tests, Survey survey) {
        this.tests = tests;
        this.survey = survey;
    }

    /**
     * Reads every test.
     *
     * @param trims whether spaces at the ends of lines are an accident of saving
     * @throws UserError saying why no shape can describe them
     */
    public static ShapeGuesser reading(List<KnownTest> tests, boolean trims) {
        if (tests.stream().mapToLong(test -> test.input().sizeBytes()).sum() > MOST_BYTES) {
            throw new UserError("The tests are over 1 GiB together, the most from which a shape is proposed.");
        }
        try {
            return new ShapeGuesser(tests, bestSurvey(tests, trims));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws {@link UserError} where the tests have a form, but no shape can describe it. */
    public ShapeGuess guess(Rounding rounding) {
        var drafting = new Drafting(survey, rounding);
        drafting.refusal().ifPresent(reason -> {
            throw new UserError(reason);
        });
        String yaml = drafting.yaml();
        try {
            Neatening.all(Shape.parse(yaml, Layout.SHAPE), tests);
        } catch (UserError unfit) {
            throw new NearShape(yaml, unfit.getMessage());
        }
        return new ShapeGuess(yaml, drafting.doubts());
    }

    private static Survey bestSurvey(List<KnownTest> tests, boolean trims) throws IOException {
        List<KnownTest> searched = new ArrayList<>(smallest(tests));
        // The small tests may all be alike where the others are not, so one that breaks a reading joins them.
        for (int tried = 0; tried < MOST_TRIED; tried++) {
            LineOutline outline = bestOutline(searched, trims);
            Optional<KnownTest> misfit = firstMisfit(outline, tests);
            if (misfit.isEmpty()) {
                return Survey.of(outline, tests, trims, new Allowance(2 * MOST_BYTES))
                        .orElseThrow(() -> new UserError(
                                "The tests have tens of millions of lines, too many to propose a shape from."));
            }
            searched.add(misfit.get());
        }
        throw new UserError(NO_OUTLINE);
    }

    private static Optional<KnownTest> firstMisfit(LineOutline outline, List<KnownTest> tests) throws IOException {
        for (KnownTest test : bySize(tests)) {
            if (!Walk.fits(outline, test.input(), new Allowance(MOST_BYTES))) {
                return Optional.of(test);
            }
        }
        return Optional.empty();
    }

    private static LineOutline bestOutline(List<KnownTest> searched, boolean trims) throws IOException {
        var allowance = new Allowance(RANKING_BYTES);
        LineOutline best = null;
        int leastCost = Integer.MAX_VALUE;
        List<LineOutline> found =
                new OutlineSearch(searched.stream().map(KnownTest::input).toList()).find();
        // Where even the smallest tests are large, only the first few are weighed.
        for (LineOutline outline : found.stream()
                .sorted(Comparator.comparing(LineOutline::hasUncountedLines))
                .toList()) {
            int cost = Survey.of(outline, searched, trims, allowance)
                    .map(survey -> new Drafting(survey, Rounding.ROUND).cost())
                    .orElse(Integer.MAX_VALUE);
            if (cost < leastCost || best == null) {
                best = outline;
                leastCost = cost;
            }
            if (allowance.isSpent()) {
                break;
            }
        }
        if (best == null) {
            throw new UserError(NO_OUTLINE);
        }
        return best;
    }

    /** Always two, since one test alone cannot show what varies; of many small ones, a spread of sizes. */
    private static List<KnownTest> smallest(List<KnownTest> tests) {
        List<KnownTest> sorted = bySize(tests);
        int step = (sorted.size() + MOST_SEARCHED_TESTS - 1) / MOST_SEARCHED_TESTS;
        List<KnownTest> chosen = new ArrayList<>();
        long bytes = 0;
        for (int at = 0; at < sorted.size(); at += step) {
            bytes += sorted.get(at).input().sizeBytes();
            if (bytes <= MOST_SEARCHED_BYTES) {
                // It is read thousands of times, and may lie in a zip or the database.
                KnownTest test = sorted.get(at);
                chosen.add(test.inMemory());
            } else if (chosen.size() < 2) {
                chosen.add(sorted.get(at));
            }
        }
        return chosen;
    }

    private static List<KnownTest> bySize(List<KnownTest> tests) {
        return tests.stream()
                .sorted(Comparator.comparingLong(test -> test.input().sizeBytes()))
                .toList();
    }
}
