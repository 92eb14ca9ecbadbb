/**
 * The arithmetic of breaking a polynomial hash. It runs no program and reads no clock, so equal questions get equal answers.
 *
 * <p>{@link stringent.hashing.Recurrence} finds a base and a modulus in a sequence of values. Two words collide when the
 * differences of their letters, weighted by the powers of the base, add up to a multiple of the modulus; {@link
 * stringent.hashing.Collisions} finds such differences, and {@link stringent.hashing.WordPair} spells them.
 */
@NullMarked
package stringent.hashing;

import org.jspecify.annotations.NullMarked;
