package stringent.authoring.propose;

import java.util.List;

/**
 * A shape for a problem, and what came of trying it. It is for the problem's authors, and may quote secret tests.
 *
 * @param shape its text; with a refusal, the nearest attempt or nothing
 * @param refusal why there is no shape to take; otherwise empty
 * @param doubts what holds in every test, but not in the generated ones
 * @param neatened how many tests need their spacing mended to fit
 * @param reference the path of the solution that is to make the answers; empty if none can
 * @param tryouts one for each accepted Java solution that was tried
 */
public record ShapeProposal(
        String shape, String refusal, List<String> doubts, int neatened, String reference, List<Tryout> tryouts) {
    public ShapeProposal {
        doubts = List.copyOf(doubts);
        tryouts = List.copyOf(tryouts);
    }

    static ShapeProposal refused(String nearest, String refusal) {
        return new ShapeProposal(nearest, refusal, List.of(), 0, "", List.of());
    }

    public boolean hasShape() {
        return refusal.isEmpty();
    }

    /** Whether a solution that is right on the problem's own tests fails a generated one. */
    public boolean isContradicted() {
        return tryouts.stream().anyMatch(tryout -> tryout.result().contradicts());
    }

    public boolean isSound() {
        return hasShape() && !reference.isEmpty() && !isContradicted();
    }

    /** What the author needs to know first, in whole sentences. */
    public String conclusion() {
        long agreeing = tryouts.stream()
                .filter(tryout -> tryout.result() == Tryout.Result.PASSES)
                .count();
        if (!hasShape()) {
            return refusal;
        }
        if (isContradicted()) {
            return "The shape seems to be wider than the problem: a solution that passes the problem's own tests fails a generated one, and so would right programs of students. Look at that input. If the statement rules it out, narrow the shape, or leave the problem without one.";
        }
        if (reference.isEmpty()) {
            return "Every test fits this shape, but no accepted Java solution passes them, so nothing can answer generated tests. Add one, and propose again.";
        }
        return agreeing > 1
                ? "Every test fits this shape, and %d accepted solutions agree on every test that it generates."
                        .formatted(agreeing)
                : "Every test fits this shape, and the one accepted Java solution runs on every test that it generates. With no second one to compare, a wrong answer would go unseen, so check that the statement allows all that the shape does.";
    }
}
