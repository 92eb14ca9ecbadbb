package stringent.explain.diagnosis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stringent.judge.Failure;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.language.CompileError;
import stringent.language.SourceFile;
import stringent.shape.GeneratedTest;

/** Tries a changed program as a judge would, but on public inputs: the small tests, and then long ones of several families. */
final class Proof {
    /** Every family is tried at this size. */
    private static final int MODEST = 300;
    /** Short enough that several families can be tried. The count of steps has turned away the plainly quadratic. */
    private static final int LONG = 40_000;
    /** A longer input would take the whole budget, and much of the judge's heap. */
    private static final int LONGEST = 2_000_000;
    /** The time limit shrinks with the input, but must leave room for a new process to get up to speed. */
    private static final Duration LEAST_LIMIT = Duration.ofMillis(400);

    enum Outcome {
        PASSES,
        TOO_SLOW,
        /** Or it did not build, or the budget ran out. */
        FAILS
    }

    private record Hurdle(Supplier<Specimen> maker, Duration cpuLimit) {}

    private final Laboratory lab;
    private final List<Hurdle> first = new ArrayList<>();
    /** The one that last stopped a program comes first. */
    private final List<Hurdle> longOnes = new ArrayList<>();

    private final Map<Hurdle, Specimen> made = new HashMap<>();

    /** One family is tried at its full size: that of the test that failed, if it has one. */
    Proof(Laboratory lab, Specimens specimens, Specimen counterexample, Failure failure) {
        this.lab = lab;
        Duration limit = lab.cpuLimit();
        first.add(new Hurdle(() -> counterexample, counterexample.isShort() ? LEAST_LIMIT : limit));
        specimens.publicTests().forEach(test -> first.add(new Hurdle(() -> test, LEAST_LIMIT)));
        List<GeneratedTest> families = specimens.families();
        families.forEach(test -> first.add(hurdle(test, MODEST)));
        specimens.someFamilies().forEach(test -> longOnes.add(hurdle(test, LONG)));
        families.stream()
                .filter(test ->
                        test.family().equals(failure.family()) && test.name().equals(failure.name()))
                .findFirst()
                .or(() -> families.stream().max(Comparator.comparingInt(GeneratedTest::size)))
                .ifPresent(test -> longOnes.add(hurdle(test, LONGEST)));
    }

    private Hurdle hurdle(GeneratedTest test, int mostSize) {
        int size = Math.min(test.size(), mostSize);
        Duration share = lab.cpuLimit().multipliedBy(size).dividedBy(Math.max(1, test.size()));
        return new Hurdle(
                () -> lab.specimen(test.atSize(size)), share.compareTo(LEAST_LIMIT) < 0 ? LEAST_LIMIT : share);
    }

    /** Tells {@code caught} of the input on which it fails. */
    Outcome of(List<SourceFile> sources, Consumer<Specimen> caught) {
        try (Trial trial = lab.trialOf(lab.build(sources))) {
            for (Hurdle hurdle :
                    Stream.concat(first.stream(), longOnes.stream()).toList()) {
                if (lab.isOverspent()) {
                    return Outcome.FAILS;
                }
                Specimen specimen =
                        made.computeIfAbsent(hurdle, unmade -> unmade.maker().get());
                Verdict verdict = lab.run(trial, specimen, hurdle.cpuLimit());
                if (verdict != Verdict.AC) {
                    caught.accept(specimen);
                    boolean isLong = longOnes.remove(hurdle);
                    if (isLong) {
                        longOnes.add(0, hurdle);
                    }
                    return isLong && verdict == Verdict.TLE ? Outcome.TOO_SLOW : Outcome.FAILS;
                }
            }
            return Outcome.PASSES;
        } catch (CompileError doesNotBuild) {
            return Outcome.FAILS;
        }
    }
}
