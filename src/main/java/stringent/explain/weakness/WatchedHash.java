package stringent.explain.weakness;

import java.math.BigInteger;
import stringent.hashing.HashConstants;
import stringent.language.trace.Place;

/**
 * A hash that a program was seen to compute.
 *
 * @param constants as they act on the letters of the input
 * @param writtenBase as the program has it: the square root of the other, where it puts a separator after each letter
 * @param addsLetters whether it was seen to take in letters, as a table of powers or a random-number generator is not
 */
record WatchedHash(HashConstants constants, BigInteger writtenBase, Place place, Maker maker, boolean addsLetters) {
    enum Maker {
        PROGRAM,
        LIBRARY
    }
}
