package stringent.hashing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds two words that collide under several hashes at once. The words are short, though not always the shortest, and
 * the work has a fixed bound.
 */
public final class Collisions {
    /** Beyond this, lattice reduction takes seconds. */
    private static final int MOST_LATTICE_UNKNOWNS = 44;

    private static final int MOST_TREE_UNKNOWNS = 2048;
    private static final int LONGEST_WORD = 100_000;

    private final List<HashConstants> hashes;
    private final Symmetry symmetry;

    private Collisions(List<HashConstants> hashes, Symmetry symmetry) {
        this.hashes = List.copyOf(hashes);
        this.symmetry = symmetry;
    }

    public static Collisions under(List<HashConstants> hashes) {
        return new Collisions(hashes, Symmetry.NONE);
    }

    /** Between a word and its own reverse: it passes for a palindrome, and collides in whichever direction it is read. */
    public static Collisions mirroredUnder(List<HashConstants> hashes) {
        return new Collisions(hashes, Symmetry.OPPOSITE);
    }

    /** By lattice reduction, for a hash in which each of these letters counts one more than the one before it. */
    public Optional<WordPair> overRun(String letters) {
        int largest = letters.length() - 1;
        int bits = hashes.stream().mapToInt(hash -> hash.modulus().bitLength()).sum();
        // Fewer unknowns than this have fewer combinations than there are hashes, so only a small base lets them
        // collide.
        int likely = (int) (bits / (StrictMath.log(2 * largest + 1) / StrictMath.log(2)));
        return IntStream.concat(
                        IntStream.of(2, 3).filter(unknowns -> unknowns < likely),
                        IntStream.iterate(Math.max(1, likely), n -> n <= MOST_LATTICE_UNKNOWNS, n -> n + 1 + n / 12))
                .mapToObj(unknowns -> shortVector(unknowns, largest))
                .filter(Optional::isPresent)
                .findFirst()
                .map(found -> WordPair.differingBy(trimmed(symmetry.unfold(found.orElseThrow())), letters));
    }

    /**
     * By the tree method, whatever the two letters count as. Moduli that do not fit one {@code long} together are broken
     * in stages: the words of one stage are the letters of the next.
     */
    public Optional<WordPair> overTwo(char one, char other) {
        int[] differences = {1};
        Symmetry next = symmetry;
        for (List<HashConstants> stage : stages()) {
            int block = differences.length;
            Collisions ofBlocks = new Collisions(
                    stage.stream().map(hash -> hash.raisedTo(block)).toList(), next);
            Optional<int[]> signs = ofBlocks.signs();
            if (signs.isEmpty() || (long) signs.get().length * block > LONGEST_WORD) {
                return Optional.empty();
            }
            differences = substituted(signs.get(), differences);
            next = symmetry == Symmetry.NONE ? symmetry : Symmetry.SAME;
        }
        return Optional.of(WordPair.differingBy(differences, "" + one + other));
    }

    /** Each hash has a column so heavy that no short row can afford anything but zero there. */
    private Optional<int[]> shortVector(int unknowns, int largest) {
        int size = unknowns + hashes.size();
        BigInteger heavy = BigInteger.valueOf(4L * largest * size);
        BigInteger[][] rows = new BigInteger[size][size];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows[row], BigInteger.ZERO);
        }
        for (int h = 0; h < hashes.size(); h++) {
            rows[h][unknowns + h] = hashes.get(h).modulus().multiply(heavy);
            BigInteger[] weights = symmetry.weights(hashes.get(h), unknowns);
            for (int place = 0; place < unknowns; place++) {
                rows[hashes.size() + place][place] = BigInteger.ONE;
                rows[hashes.size() + place][unknowns + h] = weights[place].multiply(heavy);
            }
        }
        Lattice.reduce(rows);
        List<int[]> solutions = Arrays.stream(rows)
                .filter(row -> Arrays.stream(row, unknowns, size).allMatch(entry -> entry.signum() == 0))
                .filter(row -> Arrays.stream(row).allMatch(entry -> entry.bitLength() < Short.SIZE))
                .map(row -> Arrays.stream(row, 0, unknowns)
                        .mapToInt(BigInteger::intValueExact)
                        .toArray())
                .toList();
        return withPairs(solutions).stream()
                .filter(vector -> height(vector) <= largest)
                .min(Comparator.comparingInt(Collisions::height));
    }

    /** Reduction keeps the sum of squares low, but it is the largest entry that must fit the alphabet. */
    private static List<int[]> withPairs(List<int[]> vectors) {
        List<int[]> all = new ArrayList<>(vectors);
        for (int i = 0; i < vectors.size(); i++) {
            int[] one = vectors.get(i);
            for (int[] other : vectors.subList(0, i)) {
                all.add(IntStream.range(0, one.length)
                        .map(at -> one[at] + other[at])
                        .toArray());
                all.add(IntStream.range(0, one.length)
                        .map(at -> one[at] - other[at])
                        .toArray());
            }
        }
        return all;
    }

    private static int height(int[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    /** Within a stage the moduli share no factor, so that they act as one: their product. */
    private List<List<HashConstants>> stages() {
        List<List<HashConstants>> stages = new ArrayList<>();
        BigInteger product = BigInteger.ZERO;
        for (HashConstants hash : hashes) {
            boolean joins = product.gcd(hash.modulus()).equals(BigInteger.ONE)
                    && product.multiply(hash.modulus()).compareTo(HashConstants.LONG_WRAP) <= 0;
            if (!joins) {
                stages.add(new ArrayList<>());
            }
            stages.get(stages.size() - 1).add(hash);
            product = joins ? product.multiply(hash.modulus()) : hash.modulus();
        }
        return stages;
    }

    private Optional<int[]> signs() {
        HashConstants joint = hashes.stream().reduce(Collisions::joined).orElseThrow();
        BigInteger modulus = joint.modulus();
        BigInteger half = modulus.shiftRight(1);
        for (int unknowns = 2; unknowns <= MOST_TREE_UNKNOWNS; unknowns += unknowns < 32 ? 2 : unknowns / 2) {
            Optional<int[]> signs = SumTree.signsFor(Arrays.stream(symmetry.weights(joint, unknowns))
                    .mapToLong(weight -> (weight.compareTo(half) > 0 ? weight.subtract(modulus) : weight).longValue())
                    .toArray());
            if (signs.isPresent()) {
                return Optional.of(trimmed(symmetry.unfold(signs.get())));
            }
        }
        return Optional.empty();
    }

    /** The Chinese remainder theorem. */
    private static HashConstants joined(HashConstants one, HashConstants other) {
        BigInteger lift = other.base()
                .subtract(one.base())
                .multiply(one.modulus().modInverse(other.modulus()))
                .mod(other.modulus());
        return new HashConstants(
                one.base().add(lift.multiply(one.modulus())), one.modulus().multiply(other.modulus()));
    }

    private static int[] substituted(int[] signs, int[] block) {
        return Arrays.stream(signs)
                .flatMap(sign -> Arrays.stream(block).map(entry -> sign * entry))
                .toArray();
    }

    /** Without the equal letters at both ends, unless they are needed: under 2^64 an even base pushes a letter out. */
    private int[] trimmed(int[] differences) {
        int[] places = IntStream.range(0, differences.length)
                .filter(place -> differences[place] != 0)
                .toArray();
        int[] core = Arrays.copyOfRange(differences, places[0], places[places.length - 1] + 1);
        return hashes.stream().allMatch(hash -> hash.hash(core).signum() == 0) ? core : differences;
    }
}
