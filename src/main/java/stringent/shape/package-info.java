/**
 * A problem's input format, declared once in {@code shape.yaml}, and all that follows from it: validation, the
 * constraints in words, generated tests, and the shrinking and enumeration that find a counterexample.
 *
 * <p>{@link stringent.shape.Shape} is the way in. Below it, {@code declaration} is what the file says, {@code text} reads
 * and writes inputs, {@code word} makes hard strings, {@code generation} makes tests of them, and {@code search}
 * enumerates and shrinks.
 *
 * <p>A generated test is a {@code Recipe}: a {@code Family} makes the main
 * string, a {@code Relation} makes the strings that are {@code like} it, and a {@code Palette} spells both in the
 * problem's letters. {@code Menu} and {@code SmallTests} say which recipes each group holds.
 */
package stringent.shape;
