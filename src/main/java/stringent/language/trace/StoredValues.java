package stringent.language.trace;

import java.util.List;

/** The first whole numbers that went through one spot in a program. */
public record StoredValues(Place place, Use use, int bits, List<Long> values) {
    /** What was done with them. */
    public enum Use {
        /** Put in an array or a field. */
        KEPT,
        /** Put in a local variable. */
        ASSIGNED,
        /** Returned, boxed, or left as a remainder. */
        PASSED_ON,
        /** A remainder was taken by them. */
        DIVISOR,
        /** The program had its library hash something. The values are that hash's base, and it wraps at the bits. */
        LIBRARY_HASH,
        /** It read a clock, an address or the like, which the trace has skewed. */
        SKEWED,
        /** It read such a thing in a way that the trace cannot skew. */
        UNSTEADY
    }

    public StoredValues {
        values = List.copyOf(values);
    }
}
