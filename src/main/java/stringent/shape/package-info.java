/**
 * A problem's input format, declared once in {@code shape.yaml}, and all that follows from it: validation, the
 * constraints in words, generated tests, and the shrinking and enumeration that find a counterexample.
 *
 * <p>{@link stringent.shape.Shape} is the way in. A shape is lines of fields, and {@code kind} has all that depends on
 * the kind of a field. The other packages do what is common, and ask each field for the rest: {@code declaration} reads
 * the file, {@code text} reads and writes inputs, {@code generation} makes tests, and {@code search} enumerates and
 * shrinks. {@code form} says what one string may be, and {@code word} makes hard ones.
 *
 * <p>A generated test is a {@code Recipe}: a {@code Family} makes the main string, a {@code Relation} makes the strings
 * that are {@code like} it, and a {@code Palette} spells both in the problem's letters. {@code Menu} and
 * {@code SmallTests} say which recipes each group holds.
 */
package stringent.shape;
