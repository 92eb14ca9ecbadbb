package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stringent.shape.declaration.Range;

/**
 * Inequalities that hold together. Fourier-Motzkin elimination takes a number out of them: there is a value for it just
 * when each of its lower bounds is at most each of its upper ones.
 *
 * <p>Its methods throw {@link ArithmeticException} where the work or the factors would grow past reason.
 */
public record Inequalities(List<Inequality> all) {
    private static final int MOST = 2000;

    public Inequalities {
        all = all.stream().distinct().toList();
    }

    Inequalities and(List<Inequality> more) {
        return new Inequalities(Stream.concat(all.stream(), more.stream()).toList());
    }

    /** With {@code sign} 1 its lower bounds, with -1 its upper ones, and with 0 those that leave it alone. */
    List<Inequality> on(int slot, int sign) {
        return all.stream()
                .filter(each -> Long.signum(each.factor(slot)) == sign)
                .toList();
    }

    Inequalities without(int slot) {
        List<Inequality> lower = on(slot, 1);
        List<Inequality> upper = on(slot, -1);
        if (lower.size() * upper.size() + all.size() > MOST) {
            throw new ArithmeticException("too many inequalities");
        }
        List<Inequality> rest = new ArrayList<>(on(slot, 0));
        lower.forEach(least -> upper.forEach(most -> rest.add(least.joined(most, slot))));
        return new Inequalities(rest);
    }

    /** Whether a whole number lies between the slot's bounds whenever any number does. */
    boolean leavesWholeValuesFor(int slot) {
        return on(slot, 1).stream().allMatch(least -> least.factor(slot) == 1)
                || on(slot, -1).stream().allMatch(most -> most.factor(slot) == -1);
    }

    boolean isImpossible() {
        return only(0).all.stream().anyMatch(constant -> constant.factor(0) < 0);
    }

    boolean implies(Inequality claim) {
        return and(List.of(claim.negated())).isImpossible();
    }

    /** A range that holds every value that the slot can have. */
    Range extremes(int slot) {
        long[] values = new long[Inequality.SLOTS];
        values[0] = 1;
        return only(slot).range(slot, values);
    }

    private Inequalities only(int kept) {
        Inequalities rest = this;
        for (int slot = Inequality.FIRST_NUMBER; slot < Inequality.SLOTS; slot++) {
            rest = slot == kept ? rest : rest.without(slot);
        }
        return rest;
    }

    /** What the slot may be beside these values of the others. It runs backwards if nothing fits. */
    Range range(int slot, long[] values) {
        long least = Integer.MIN_VALUE;
        long most = Integer.MAX_VALUE;
        for (Inequality each : all) {
            long factor = each.factor(slot);
            if (factor > 0) {
                least = Math.max(least, -Math.floorDiv(each.sumBut(slot, values), factor));
            } else if (factor < 0) {
                most = Math.min(most, Math.floorDiv(each.sumBut(slot, values), -factor));
            }
        }
        return new Range((int) Math.min(least, Integer.MAX_VALUE), (int) Math.max(most, Integer.MIN_VALUE));
    }
}
