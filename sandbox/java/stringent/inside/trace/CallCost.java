package stringent.inside.trace;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many letters or entries a call into the JDK has gone through. The operands are its result, then the object that it
 * was called on if there is one, then its arguments. None of the program's own code is called to find out.
 */
public enum CallCost {
    /** It made something, as {@code substring} does. */
    RESULT,
    /** It went through all of its first operand, as {@code reverse} does. */
    FIRST,
    /** Or all of its last, as {@code append} does. A number stands for itself, as the length given to {@code arraycopy}. */
    LAST,
    /** Through an array, or the range of it that follows. */
    RANGE,
    SORT,
    /** It moved all that follows an index. */
    SHIFT,
    /** It walked a linked list up to an index. */
    WALK,
    /** It looked for an element in a list. */
    SCAN,
    /** It compared two sequences, or ranges of them, up to their first difference. */
    COMPARISON,
    /** The same, unless their lengths settled it. */
    EQUALITY,
    /** It compared what remains in two buffers. */
    BUFFERS,
    /** {@code startsWith} and {@code regionMatches}. */
    REGION,
    SUFFIX,
    /** It tried a pattern at each place in turn. */
    SEARCH;

    private static final CallCost[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // A probe can hold only a constant.
    public int number() {
        return ordinal();
    }

    static CallCost numbered(int number) {
        return ALL[number];
    }

    long letters(@Nullable Object[] operands, long mostSteps) {
        Object first = operands[1];
        return switch (this) {
            case RESULT -> operands[0] == first ? 0 : length(operands[0]);
            case FIRST -> length(first);
            case LAST -> amount(operands[operands.length - 1]);
            case RANGE -> range(operands);
            case SORT -> range(operands) * (Long.SIZE - Long.numberOfLeadingZeros(range(operands)));
            case SHIFT ->
                first instanceof LinkedList ? walk(operands) : Math.max(0, length(first) - amount(operands[2]));
            case WALK -> first instanceof LinkedList ? walk(operands) : 0;
            case SCAN -> operands[0] instanceof Integer at && at >= 0 ? at : length(first);
            case COMPARISON, EQUALITY -> Comparisons.ofSequences(operands, this == EQUALITY);
            case BUFFERS -> Comparisons.ofBuffers(operands);
            case REGION -> Comparisons.ofRegions(operands);
            case SUFFIX -> Comparisons.ofSuffix(operands);
            case SEARCH -> Comparisons.ofSearch(operands, mostSteps);
        };
    }

    private static long range(@Nullable Object[] operands) {
        return operands.length > 3 && operands[2] instanceof Integer from && operands[3] instanceof Integer to
                ? to - from
                : length(operands[1]);
    }

    private static long walk(@Nullable Object[] operands) {
        long index = amount(operands[2]);
        return Math.max(0, Math.min(index, length(operands[1]) - index));
    }

    private static long amount(@Nullable Object value) {
        return value instanceof Integer number ? number : length(value);
    }

    static int length(@Nullable Object value) {
        if (value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer) {
            return ((CharSequence) value).length();
        }
        if (value == null) {
            return 0;
        }
        if (value.getClass() == ArrayList.class || value.getClass() == LinkedList.class) {
            return ((List<?>) value).size();
        }
        return value.getClass().isArray() ? Array.getLength(value) : 0;
    }
}
