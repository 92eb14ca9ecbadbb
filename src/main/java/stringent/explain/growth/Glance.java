package stringent.explain.growth;

import stringent.explain.Ladder;

/**
 * What a few small runs show of a program on one family.
 *
 * @param exponent of its work, or of its busiest line's where that is steeper
 * @param workDoublings the logarithm of its work at the glance's size, rounded so that like families tie
 */
record Glance(Ladder ladder, double exponent, long workDoublings) {
    /** Between n log n and n to the 1.5, at these sizes. */
    private static final double MARKEDLY = 0.25;

    static Glance none(Ladder ladder) {
        return new Glance(ladder, 1, 0);
    }

    static Glance of(Ladder ladder, Work before, Work last, int topSize) {
        double ofLine = last.busiest()
                .map(line -> last.exponentSince(before, line.place()))
                .orElse(1.0);
        double exponent = Math.max(last.exponentSince(before), ofLine);
        double work = last.total() * Math.pow((double) topSize / last.size(), exponent);
        return new Glance(ladder, exponent, Math.round(Math.log1p(work) / Math.log(2)));
    }

    boolean isSteep() {
        return exponent >= 1 + MARKEDLY;
    }

    boolean isSteeperThan(Glance other) {
        return exponent >= other.exponent + MARKEDLY;
    }
}
