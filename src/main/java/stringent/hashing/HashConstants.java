package stringent.hashing;

import java.math.BigInteger;

/**
 * The hash {@code h = (h * base + letter) mod modulus}, from 0 and the first letter. Arithmetic that wraps has the modulus
 * 2^32 or 2^64.
 */
public record HashConstants(BigInteger base, BigInteger modulus) {
    public static final BigInteger INT_WRAP = BigInteger.ONE.shiftLeft(Integer.SIZE);
    public static final BigInteger LONG_WRAP = BigInteger.ONE.shiftLeft(Long.SIZE);
    public static final BigInteger MERSENNE_61 = BigInteger.valueOf((1L << 61) - 1);

    public HashConstants {
        if (modulus.compareTo(BigInteger.TWO) < 0 || modulus.compareTo(LONG_WRAP) > 0) {
            throw new IllegalArgumentException("a modulus lies between 2 and 2^64, unlike " + modulus);
        }
    }

    public static HashConstants of(long base, long modulus) {
        return new HashConstants(BigInteger.valueOf(base), BigInteger.valueOf(modulus));
    }

    /** With each letter counting as its character code. */
    public BigInteger hash(String word) {
        return hash(word.chars().toArray());
    }

    BigInteger hash(int[] digits) {
        BigInteger hash = BigInteger.ZERO;
        for (int digit : digits) {
            hash = next(hash, digit);
        }
        return hash;
    }

    public BigInteger next(BigInteger hash, int letter) {
        return hash.multiply(base).add(BigInteger.valueOf(letter)).mod(modulus);
    }

    /** The same hash, as it sees blocks of this many letters. */
    public HashConstants raisedTo(int exponent) {
        return new HashConstants(base.modPow(BigInteger.valueOf(exponent), modulus), modulus);
    }

    /** As programmers know it: "2^64", "2^61 - 1" or "1000000007". */
    public String modulusInWords() {
        if (modulus.equals(MERSENNE_61)) {
            return "2^61 - 1";
        }
        boolean largePowerOfTwo = modulus.bitCount() == 1 && modulus.bitLength() > Short.SIZE;
        return largePowerOfTwo ? "2^" + (modulus.bitLength() - 1) : modulus.toString();
    }
}
