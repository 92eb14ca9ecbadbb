package stringent.language;

/** A part of a standard library that some advice is about. A program that never calls on it is spared that advice. */
public enum Facility {
    OUTPUT_BUFFER,
    THREADS,
    EXECUTORS,
    RANDOM_NUMBERS,
    CLOCK,
    HASH_ORDER
}
