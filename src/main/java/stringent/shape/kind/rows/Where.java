package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.kind.Field;

/**
 * What a row's numbers must satisfy.
 *
 * @param quantities what the inequalities use of other fields, in the order of their slots
 * @param chains as a page shows them
 */
public record Where(Inequalities inequalities, List<Quantity> quantities, List<String> chains) {
    /** The values of one case, with the row's own slots yet to be filled. */
    long[] values(ToIntFunction<Quantity> measure) {
        long[] values = new long[Inequality.SLOTS];
        values[0] = 1;
        for (int i = 0; i < quantities.size(); i++) {
            values[Inequality.FIRST_QUANTITY + i] = measure.applyAsInt(quantities.get(i));
        }
        return values;
    }

    Quantity quantityAt(int slot) {
        return quantities.get(slot - Inequality.FIRST_QUANTITY);
    }

    /** All that is known of the quantities in every case: their ranges, and which never exceeds which. */
    Inequalities given(Function<String, Field> fields, UnaryOperator<Range> narrowed) {
        List<Inequality> given = new ArrayList<>();
        for (Quantity quantity : quantities) {
            Field field = fields.apply(quantity.field());
            Range range = field.range(quantity.dimension()).orElseThrow();
            range = quantity.dimension() == Dimension.VALUE ? range : narrowed.apply(range);
            given.add(Inequality.of(slotOf(quantity), 1, range.min()));
            given.add(Inequality.of(slotOf(quantity), -1, range.max()));
            Quantity bound = field.bounds().get(quantity);
            if (bound != null && quantities.contains(bound)) {
                given.add(Inequality.atMost(slotOf(quantity), slotOf(bound)));
            }
        }
        return new Inequalities(given);
    }

    private int slotOf(Quantity quantity) {
        return Inequality.FIRST_QUANTITY + quantities.indexOf(quantity);
    }
}
