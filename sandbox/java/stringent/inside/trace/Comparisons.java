package stringent.inside.trace;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Repeats a comparison that the JDK has made, to see how far it went. The operands are those of {@link CallCost}. */
final class Comparisons {
    private static final int WITH_RANGES = 7;

    private Comparisons() {}

    static long ofSequences(@Nullable Object[] operands, boolean lengthsSettleIt) {
        boolean ranged = operands.length >= WITH_RANGES;
        Object one = operands[1];
        Object other = operands[ranged ? 4 : 2];
        int from = ranged ? number(operands[2]) : 0;
        int otherFrom = ranged ? number(operands[5]) : 0;
        int length = (ranged ? number(operands[3]) : CallCost.length(one)) - from;
        int otherLength = (ranged ? number(operands[6]) : CallCost.length(other)) - otherFrom;
        if (one == other && from == otherFrom) {
            return 0;
        }
        return lengthsSettleIt && length != otherLength
                ? 0
                : common(one, from, other, otherFrom, Math.min(length, otherLength));
    }

    /** A buffer of letters without an array may be backed by the program's own code. */
    static long ofBuffers(@Nullable Object[] operands) {
        if (operands[1] instanceof ByteBuffer a && operands[2] instanceof ByteBuffer b) {
            return covered(operands[0], a, b, a.mismatch(b));
        }
        return operands[1] instanceof CharBuffer a
                        && a.hasArray()
                        && operands[2] instanceof CharBuffer b
                        && b.hasArray()
                ? covered(operands[0], a, b, a.mismatch(b))
                : 0;
    }

    private static int covered(@Nullable Object result, Buffer one, Buffer other, int mismatch) {
        if (result instanceof Boolean && one.remaining() != other.remaining()) {
            return 0;
        }
        return mismatch < 0 ? one.remaining() : mismatch;
    }

    static long ofRegions(@Nullable Object[] operands) {
        int last = operands.length - 1;
        if (operands[2] instanceof String prefix) {
            return region(operands[1], last > 2 ? number(operands[last]) : 0, prefix, 0, prefix.length());
        }
        return region(
                operands[1],
                number(operands[last - 3]),
                operands[last - 2],
                number(operands[last - 1]),
                number(operands[last]));
    }

    static long ofSuffix(@Nullable Object[] operands) {
        int length = CallCost.length(operands[2]);
        return region(operands[1], CallCost.length(operands[1]) - length, operands[2], 0, length);
    }

    /** Gives up after as many letters as the run has steps left for. */
    static long ofSearch(@Nullable Object[] operands, long mostSteps) {
        if (!(operands[1] instanceof CharSequence text)) {
            return 0;
        }
        int from = operands.length > 3 ? Math.max(0, number(operands[3])) : 0;
        int length = CallCost.length(operands[2]);
        int last = operands[0] instanceof Integer at && at >= 0 ? at : text.length() - length;
        if (length == 0) {
            return Math.max(0, last - from);
        }
        boolean onlyToldWhether = Boolean.TRUE.equals(operands[0]);
        long letters = 0;
        for (int start = from; start <= last && letters / Trace.LETTERS_A_STEP <= mostSteps; start++) {
            int matched = common(text, start, operands[2], 0, length);
            letters += matched + 1;
            if (onlyToldWhether && matched == length) {
                break;
            }
        }
        return letters;
    }

    private static int region(@Nullable Object one, int from, @Nullable Object other, int otherFrom, int length) {
        boolean fits = from >= 0
                && otherFrom >= 0
                && length <= CallCost.length(one) - from
                && length <= CallCost.length(other) - otherFrom;
        return fits ? common(one, from, other, otherFrom, length) : 0;
    }

    private static int common(@Nullable Object one, int from, @Nullable Object other, int otherFrom, int length) {
        if (length <= 0) {
            return 0;
        }
        int end = from + length;
        int otherEnd = otherFrom + length;
        int at = 0;
        if (one instanceof char[] a && other instanceof char[] b) {
            at = Arrays.mismatch(a, from, end, b, otherFrom, otherEnd);
        } else if (one instanceof byte[] a && other instanceof byte[] b) {
            at = Arrays.mismatch(a, from, end, b, otherFrom, otherEnd);
        } else if (one instanceof int[] a && other instanceof int[] b) {
            at = Arrays.mismatch(a, from, end, b, otherFrom, otherEnd);
        } else if (one instanceof long[] a && other instanceof long[] b) {
            at = Arrays.mismatch(a, from, end, b, otherFrom, otherEnd);
        } else if (one instanceof CharSequence a && other instanceof CharSequence b) {
            while (at < length && a.charAt(from + at) == b.charAt(otherFrom + at)) {
                at++;
            }
        }
        return at < 0 ? length : at;
    }

    private static int number(@Nullable Object operand) {
        return operand instanceof Integer number ? number : 0;
    }
}
