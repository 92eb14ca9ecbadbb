package stringent.authoring.propose.infer;

/** Bounds a search by the bytes that it reads, so that its result does not depend on the machine. */
final class Allowance {
    /** Opening even an empty test costs something. */
    private static final int LEAST_BYTES = 200;

    /** A line takes as long as so many of its bytes. */
    private static final int BYTES_A_LINE = 30;

    private long bytesLeft;

    Allowance(long bytes) {
        this.bytesLeft = bytes;
    }

    void spend(long bytes) {
        bytesLeft -= Math.max(LEAST_BYTES, bytes);
    }

    void spendOnLine() {
        bytesLeft -= BYTES_A_LINE;
    }

    boolean isSpent() {
        return bytesLeft <= 0;
    }
}
