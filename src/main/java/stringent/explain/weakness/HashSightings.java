package stringent.explain.weakness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import stringent.hashing.HashConstants;
import stringent.hashing.Recurrence;
import stringent.language.trace.StoredValues;
import stringent.language.trace.StoredValues.Use;

/** All that looks like a polynomial hash in the values of one trace. */
final class HashSightings {
    /** A letter counts as its code at most. */
    private static final int LETTER_BITS = 8;
    /** A line that divides by more numbers than this is no hash's. */
    private static final int MOST_MODULI_ON_A_LINE = 4;

    private static final int FAR_BITS = 8;
    private static final int MOST_SIGHTINGS = 32;
    private static final int MOST_LIKELY_MODULI = 32;
    private static final int MOST_RELATED_EXPONENT = 128;

    /** One recurrence, and where it showed. */
    record Sighting(Recurrence recurrence, StoredValues source) {
        HashConstants constants() {
            return recurrence.constants();
        }

        boolean adds() {
            return recurrence.increment().signum() != 0;
        }

        boolean addsLetters() {
            return adds() && recurrence.increment().bitLength() <= LETTER_BITS;
        }
    }

    /** The line that takes in the letters comes before its helpers, and before the table of powers. No tie is left to the order of threads. */
    private static final Comparator<Sighting> TELLING_FIRST = Comparator.<Sighting, Boolean>comparing(
                    seen -> !seen.addsLetters())
            .thenComparing(seen -> !seen.adds())
            .thenComparing(seen -> seen.source().use())
            .thenComparing(seen -> seen.recurrence().stride())
            .thenComparing(seen -> seen.source().place().file())
            .thenComparing(seen -> seen.source().place().line())
            .thenComparing(seen -> seen.constants().modulus())
            .thenComparing(seen -> seen.constants().base());

    private HashSightings() {}

    /** The most telling of each pair of constants. */
    static List<Sighting> in(List<StoredValues> records) {
        Set<BigInteger> likely = new LinkedHashSet<>();
        records.stream()
                .flatMap(record -> moduliIn(record).stream())
                .distinct()
                .limit(MOST_LIKELY_MODULI)
                .forEach(likely::add);
        likely.add(HashConstants.MERSENNE_61);
        List<Sighting> seen = new ArrayList<>();
        for (StoredValues record : records) {
            recurrencesIn(record, records, likely).forEach(recurrence -> seen.add(new Sighting(recurrence, record)));
        }
        boolean anyReduced = seen.stream().anyMatch(one -> one.recurrence().reduced());
        Set<HashConstants> known = new HashSet<>();
        return seen.stream()
                .filter(one -> one.recurrence().reduced() || (!anyReduced && one.adds()))
                .sorted(TELLING_FIRST)
                .filter(one -> known.add(one.constants()))
                .limit(MOST_SIGHTINGS)
                .toList();
    }

    private static List<Recurrence> recurrencesIn(
            StoredValues record, List<StoredValues> records, Set<BigInteger> likely) {
        BigInteger wrap = BigInteger.ONE.shiftLeft(record.bits());
        return switch (record.use()) {
            case KEPT, ASSIGNED, PASSED_ON -> {
                List<BigInteger> moduli = new ArrayList<>(likely);
                moduli.add(wrap);
                BigInteger fallback = records.stream()
                        .filter(other -> other.place().equals(record.place()))
                        .flatMap(other -> moduliIn(other).stream())
                        .findFirst()
                        .orElse(wrap);
                yield Recurrence.findIn(
                        record.values().stream().mapToLong(Long::longValue).toArray(), moduli, fallback);
            }
            case LIBRARY_HASH ->
                record.values().stream()
                        .limit(1)
                        .map(base -> new HashConstants(BigInteger.valueOf(base).mod(wrap), wrap))
                        .map(hash -> new Recurrence(hash, wrap, BigInteger.ZERO, 1, true))
                        .toList();
            case DIVISOR, SKEWED, UNSTEADY -> List.of();
        };
    }

    private static List<BigInteger> moduliIn(StoredValues record) {
        List<Long> divisors = record.use() == Use.DIVISOR
                ? record.values().stream().distinct().toList()
                : List.of();
        return divisors.size() > MOST_MODULI_ON_A_LINE
                ? List.of()
                : divisors.stream()
                        .filter(divisor -> divisor > 2)
                        .map(BigInteger::valueOf)
                        .toList();
    }

    /** One hash shows in many places, and as powers of itself: in inverse tables, and in pieces of a growing length. */
    static List<WatchedHash> distinctHashes(List<Sighting> sightings) {
        List<Sighting> kept = new ArrayList<>();
        for (Sighting seen : sightings.stream().sorted(TELLING_FIRST).toList()) {
            if (kept.stream().noneMatch(known -> repeats(seen, known))) {
                kept.add(seen);
            }
        }
        return kept.stream().map(seen -> described(seen, sightings)).toList();
    }

    private static boolean repeats(Sighting seen, Sighting known) {
        HashConstants one = seen.constants();
        HashConstants other = known.constants();
        return one.equals(other) || (!seen.addsLetters() && (isPowerOf(one, other) || isPowerOf(other, one)));
    }

    /** With an exponent of either sign. */
    private static boolean isPowerOf(HashConstants hash, HashConstants root) {
        if (!hash.modulus().equals(root.modulus())) {
            return false;
        }
        BigInteger power = BigInteger.ONE;
        for (int exponent = 1; exponent <= MOST_RELATED_EXPONENT; exponent++) {
            power = root.next(power, 0);
            if (power.equals(hash.base()) || hash.next(power, 0).equals(BigInteger.ONE)) {
                return true;
            }
        }
        return false;
    }

    private static WatchedHash described(Sighting seen, List<Sighting> all) {
        List<HashConstants> others = all.stream().map(Sighting::constants).toList();
        HashConstants constants = seen.addsLetters() ? seen.constants() : upright(seen.constants(), others);
        BigInteger written = others.stream()
                .filter(root ->
                        seen.recurrence().stride() % 2 == 0 && root.raisedTo(2).equals(constants))
                .findFirst()
                .orElse(constants)
                .base();
        return new WatchedHash(
                constants,
                written,
                seen.source().place(),
                seen.source().use() == Use.LIBRARY_HASH ? WatchedHash.Maker.LIBRARY : WatchedHash.Maker.PROGRAM,
                seen.addsLetters());
    }

    /**
     * A sum over falling powers shows the inverse of its base, which is the same hash read backwards. The program's own
     * base is the one that is far smaller, or failing that, the one that has a table.
     */
    private static HashConstants upright(HashConstants hash, List<HashConstants> others) {
        if (!hash.base().gcd(hash.modulus()).equals(BigInteger.ONE)) {
            return hash;
        }
        HashConstants inverse = hash.raisedTo(-1);
        int bitsSaved = hash.base().bitLength() - inverse.base().bitLength();
        return (Math.abs(bitsSaved) > FAR_BITS ? bitsSaved > 0 : others.contains(inverse)) ? inverse : hash;
    }
}
