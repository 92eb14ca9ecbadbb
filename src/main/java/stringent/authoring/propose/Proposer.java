package stringent.authoring.propose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import stringent.authoring.propose.infer.KnownTest;
import stringent.authoring.propose.infer.NearShape;
import stringent.authoring.propose.infer.Neatening;
import stringent.authoring.propose.infer.Rounding;
import stringent.authoring.propose.infer.ShapeGuess;
import stringent.authoring.propose.infer.ShapeGuesser;
import stringent.authoring.verify.VerifyProgress;
import stringent.files.Unavailable;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.Progress;
import stringent.language.JudgeFault;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.shape.Shape;

/** Proposes a shape for a problem that has none, or tries one that its author has corrected. */
public final class Proposer {
    private final Judge judge;
    private final Problem problem;
    private final VerifyProgress progress;
    private final Adoption adoption;

    public Proposer(Judge judge, Problem problem, VerifyProgress progress) {
        this.judge = judge;
        this.problem = problem;
        this.progress = progress;
        this.adoption = new Adoption(problem);
    }

    /** Why there is no shape is in the proposal. Throws {@link JudgeFault} if the problem cannot be judged as it is. */
    public ShapeProposal propose() {
        List<KnownTest> tests = tests();
        ShapeProposal trimmed = propose(tests, true);
        // If mending the tests made the solutions fail, the spaces at the ends of lines were part of the input.
        if (trimmed.neatened() > 0
                && trimmed.reference().isEmpty()
                && !trimmed.tryouts().isEmpty()) {
            ShapeProposal exact = propose(tests, false);
            return exact.reference().isEmpty() ? trimmed : exact;
        }
        return trimmed;
    }

    public ShapeProposal tryOut(String yaml) {
        try {
            return tried(tests(), new ShapeGuess(yaml, List.of()), Optional::empty);
        } catch (JudgeFault | Unavailable notTheShape) {
            throw notTheShape;
        } catch (UserError unfit) {
            return ShapeProposal.refused(yaml, unfit.getMessage());
        }
    }

    private ShapeProposal propose(List<KnownTest> tests, boolean trims) {
        try {
            ShapeGuesser guesser = ShapeGuesser.reading(tests, trims);
            Optional<ShapeGuess> round = attempt(guesser, Rounding.ROUND);
            return round.isPresent()
                    ? tried(tests, round.get(), () -> attempt(guesser, Rounding.NONE))
                    : tried(tests, guesser.guess(Rounding.NONE), Optional::empty);
        } catch (JudgeFault | Unavailable notTheShape) {
            throw notTheShape;
        } catch (NearShape near) {
            return ShapeProposal.refused(near.yaml(), near.getMessage());
        } catch (UserError none) {
            return ShapeProposal.refused("", none.getMessage());
        }
    }

    private static Optional<ShapeGuess> attempt(ShapeGuesser guesser, Rounding rounding) {
        try {
            return Optional.of(guesser.guess(rounding));
        } catch (NearShape unfit) {
            return Optional.empty();
        }
    }

    /** Where a solution fails, the rounding may be what went too far, so the narrower guess has its turn. */
    private ShapeProposal tried(List<KnownTest> tests, ShapeGuess guess, Supplier<Optional<ShapeGuess>> narrower) {
        Shape shape = Shape.parse(guess.yaml(), Layout.SHAPE);
        if (shape.transform().isPresent()) {
            throw new UserError(
                    "A shape with a transform is not tried here. Write it under Write, or as shape.yaml, and verify.");
        }
        Set<String> neatened = Neatening.all(shape, tests).keySet();
        neatened.stream().filter(name -> !problem.files().has(name)).findFirst().ifPresent(name -> {
            throw new UserError("The spacing of %s does not fit the shape. Correct its generator.".formatted(name));
        });
        var audition = new Audition(judge, adoption.neatened(shape), progress);
        String reference =
                audition.reference().map(solution -> solution.sources().path()).orElse("");
        Function<ShapeGuess, ShapeProposal> proposal = one ->
                new ShapeProposal(one.yaml(), "", one.doubts(), neatened.size(), reference, audition.on(one.yaml()));
        ShapeProposal first = proposal.apply(guess);
        return first.isContradicted()
                ? narrower.get()
                        .filter(other -> !other.equals(guess))
                        .map(proposal)
                        .filter(ShapeProposal::isSound)
                        .orElse(first)
                : first;
    }

    private List<KnownTest> tests() {
        progress.update("reading the tests", 0, 2);
        List<KnownTest> tests = new ArrayList<>(adoption.storedTests());
        for (Group group : problem.groups()) {
            if (!group.generatorCalls().isEmpty()) {
                judge.tests(problem, Progress.NONE).group(group.name()).stream()
                        .skip(group.tests().size())
                        .forEach(test -> tests.add(new KnownTest(
                                group.name() + "/" + test.name(), test.input(), Optional.of(test.answer()))));
            }
        }
        return tests;
    }
}
