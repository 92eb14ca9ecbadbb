package stringent.authoring.propose.infer;

/** The least and the most of the numbers seen. */
final class Spread {
    private long least = Long.MAX_VALUE;
    private long most = Long.MIN_VALUE;

    void see(long number) {
        least = Math.min(least, number);
        most = Math.max(most, number);
    }

    boolean isEmpty() {
        return least > most;
    }

    boolean isConstant() {
        return least == most;
    }

    long least() {
        return least;
    }

    long most() {
        return most;
    }
}
