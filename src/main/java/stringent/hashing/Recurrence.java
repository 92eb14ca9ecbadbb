package stringent.hashing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A stretch of values in which {@code next = (value * base + increment) mod modulus}: a running hash of one repeated
 * letter, or a table of powers. With t the differences between neighbours, the modulus divides every
 * {@code t[i+2] * t[i] - t[i+1]^2}, and the base is {@code t[1] / t[0]} under it.
 *
 * @param precision the base is known only under this divisor of the modulus; mostly the modulus itself
 * @param increment the least in size, so it may be negative
 * @param stride how many sequences took turns with it, itself included
 * @param reduced false if the values never reached the modulus, which is then the caller's guess
 */
public record Recurrence(
        HashConstants constants, BigInteger precision, BigInteger increment, int stride, boolean reduced) {
    /** A loop over several moduli stores their values in turn. */
    private static final int MOST_STRIDE = 4;

    private static final int FEWEST_VALUES = 4;
    /** Enough for the smallest base to pass the largest modulus. */
    private static final int MOST_VALUES = 80;

    private static final int MOST_FALSE_STARTS = 20;
    /** Chance makes the values agree with a modulus once in 2 to this power. */
    private static final int EVIDENCE_BITS = 24;
    /** Code that reduces lazily keeps values up to a few times its modulus. */
    private static final int SLACK_BITS = 3;

    /**
     * All that these values hold, in order.
     *
     * @param likelyModuli such as the divisors that the program used; a short stretch cannot do without them
     * @param fallback the modulus to assume for values that only grow
     */
    public static List<Recurrence> findIn(long[] values, Collection<BigInteger> likelyModuli, BigInteger fallback) {
        List<Recurrence> found = new ArrayList<>();
        for (int stride = 1; stride <= MOST_STRIDE && found.stream().noneMatch(Recurrence::reduced); stride++) {
            for (int offset = 0; offset < stride; offset++) {
                new Scan(everyNth(values, offset, stride), stride, likelyModuli, fallback).addTo(found);
            }
        }
        return found.stream().distinct().toList();
    }

    /** Whether the same values could have come of these constants. */
    public boolean allows(HashConstants other) {
        return constants.modulus().equals(other.modulus())
                && constants.base().subtract(other.base()).mod(precision).signum() == 0;
    }

    private static long[] everyNth(long[] values, int offset, int stride) {
        return IntStream.iterate(offset, at -> at < values.length, at -> at + stride)
                .mapToLong(at -> values[at])
                .toArray();
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never leaves this class.
    private record Scan(long[] values, int stride, Collection<BigInteger> likelyModuli, BigInteger fallback) {
        void addTo(List<Recurrence> found) {
            int falseStarts = 0;
            int start = 0;
            while (start + FEWEST_VALUES <= values.length && falseStarts < MOST_FALSE_STARTS) {
                if (isPlain(start)) {
                    start++;
                    continue;
                }
                Stretch stretch = stretchFrom(start);
                Optional<Recurrence> recurrence = explain(stretch);
                recurrence.ifPresent(found::add);
                falseStarts = recurrence.isPresent() ? 0 : falseStarts + 1;
                start += recurrence.isPresent() ? stretch.values().size() : 1;
            }
        }

        /** Most of what a program stores stands still or counts. */
        private boolean isPlain(int at) {
            long step = values[at + 1] - values[at];
            return step == 0 || values[at + 2] == values[at + 1] || values[at + 2] - values[at + 1] == step;
        }

        /** It ends before a value comes again, since any three values in a cycle are a recurrence. */
        private Stretch stretchFrom(int start) {
            Set<Long> seen = new HashSet<>();
            List<BigInteger> taken = new ArrayList<>();
            BigInteger multiple = BigInteger.ZERO;
            long least = values[start];
            long greatest = values[start];
            for (int at = start; at < Math.min(values.length, start + MOST_VALUES) && seen.add(values[at]); at++) {
                least = Math.min(least, values[at]);
                greatest = Math.max(greatest, values[at]);
                taken.add(BigInteger.valueOf(values[at]));
                BigInteger next = taken.size() < FEWEST_VALUES ? multiple : multiple.gcd(lastResidue(taken));
                int spanBits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
                if (next.signum() != 0 && next.bitLength() + SLACK_BITS < spanBits) {
                    taken.remove(taken.size() - 1);
                    break;
                }
                multiple = next;
            }
            return new Stretch(taken, multiple);
        }

        private static BigInteger lastResidue(List<BigInteger> taken) {
            Stretch last = new Stretch(taken.subList(taken.size() - FEWEST_VALUES, taken.size()), BigInteger.ZERO);
            return last.step(2).multiply(last.step(0)).subtract(last.step(1).pow(2));
        }

        private Optional<Recurrence> explain(Stretch stretch) {
            if (stretch.values().size() < FEWEST_VALUES) {
                return Optional.empty();
            }
            if (stretch.multiple().signum() == 0) {
                return unreduced(stretch);
            }
            int spanBits = stretch.span().bitLength();
            return likelyModuli.stream()
                    .filter(modulus -> modulus.bitLength() + SLACK_BITS >= spanBits)
                    .filter(modulus -> stretch.multiple().mod(modulus).signum() == 0)
                    .sorted(Comparator.reverseOrder())
                    .flatMap(modulus -> under(stretch, modulus).stream())
                    .findFirst()
                    .or(() -> stretch.ownModulus()
                            .filter(modulus -> modulus.bitLength() + SLACK_BITS >= spanBits)
                            .flatMap(modulus -> under(stretch, modulus)));
        }

        /** Doubling is left out: it is far more often a size than a hash. */
        private Optional<Recurrence> unreduced(Stretch stretch) {
            BigInteger[] ratio = stretch.step(1).divideAndRemainder(stretch.step(0));
            if (ratio[1].signum() != 0 || ratio[0].compareTo(BigInteger.TWO.pow(stride)) <= 0) {
                return Optional.empty();
            }
            HashConstants constants = new HashConstants(ratio[0], fallback);
            return Optional.of(new Recurrence(constants, fallback, stretch.increment(constants), stride, false));
        }

        /** Where the first step shares a factor with the modulus, several bases fit, and the least is taken. */
        private Optional<Recurrence> under(Stretch stretch, BigInteger modulus) {
            if (stretch.evidenceBits(modulus) < EVIDENCE_BITS) {
                return Optional.empty();
            }
            BigInteger shared = stretch.step(0).gcd(modulus);
            BigInteger rest = modulus.divide(shared);
            BigInteger base = stretch.step(1)
                    .divide(shared)
                    .multiply(stretch.step(0).divide(shared).modInverse(rest))
                    .mod(rest);
            if (base.compareTo(BigInteger.TWO) < 0 || base.add(BigInteger.ONE).equals(rest)) {
                return Optional.empty();
            }
            HashConstants constants = new HashConstants(base, modulus);
            return Optional.of(new Recurrence(constants, rest, stretch.increment(constants), stride, true))
                    .filter(unused -> stretch.follows(constants));
        }
    }

    /**
     * @param multiple of any modulus that the values follow; zero if they follow all
     */
    private record Stretch(List<BigInteger> values, BigInteger multiple) {
        /** With fewer values, a stray factor would too often be left in the modulus. */
        private static final int FEWEST_FOR_OWN_MODULUS = 12;

        BigInteger step(int at) {
            return values.get(at + 1).subtract(values.get(at));
        }

        BigInteger span() {
            return values.stream()
                    .reduce(values.get(0), BigInteger::max)
                    .subtract(values.stream().reduce(values.get(0), BigInteger::min));
        }

        /** A factor that all steps share is squared in the multiple. A power of two is rounded up to hold the values. */
        Optional<BigInteger> ownModulus() {
            if (values.size() < FEWEST_FOR_OWN_MODULUS) {
                return Optional.empty();
            }
            BigInteger shared =
                    IntStream.range(0, values.size() - 1).mapToObj(this::step).reduce(BigInteger.ZERO, BigInteger::gcd);
            BigInteger modulus = multiple.divide(shared.pow(2));
            return Optional.of(modulus.bitCount() == 1 ? BigInteger.ONE.shiftLeft(span().bitLength()) : modulus)
                    .filter(own -> own.bitLength() > SLACK_BITS && own.compareTo(HashConstants.LONG_WRAP) <= 0);
        }

        BigInteger increment(HashConstants constants) {
            BigInteger modulus = constants.modulus();
            BigInteger increment =
                    values.get(1).subtract(constants.next(values.get(0), 0)).mod(modulus);
            return increment.shiftLeft(1).compareTo(modulus) > 0 ? increment.subtract(modulus) : increment;
        }

        /** Two steps go to finding the base. A step that comes again proves nothing, or a counter would pass. */
        long evidenceBits(BigInteger modulus) {
            long steps = IntStream.range(0, values.size() - 1)
                    .mapToObj(at -> step(at).mod(modulus))
                    .distinct()
                    .count();
            return (steps - 2) * modulus.bitLength();
        }

        boolean follows(HashConstants constants) {
            return IntStream.range(0, values.size() - 2)
                    .allMatch(at ->
                            constants.next(step(at), 0).equals(step(at + 1).mod(constants.modulus())));
        }
    }
}
