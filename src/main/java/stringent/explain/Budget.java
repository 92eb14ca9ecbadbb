package stringent.explain;

import java.time.Duration;
import java.util.function.Supplier;

/** The effort that is left for a search. */
public final class Budget {
    private final Duration length;
    private final Supplier<Duration> spent;

    Budget(Duration length, Supplier<Duration> spent) {
        this.length = length;
        this.spent = spent;
    }

    public Duration left() {
        Duration left = length.minus(spent.get());
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** For a second attempt, which has half as much as the first had, from now on. */
    public Budget halfAgain() {
        return new Budget(spent.get().plus(length.dividedBy(2)), spent);
    }

    public boolean isSpent() {
        return left().isZero();
    }
}
