/**
 * Gives a shape to a problem that has only tests. {@code Proposer} guesses one and tries the problem's accepted
 * solutions on the tests that it generates; {@code Adoption} writes it into the package once the author agrees.
 */
package stringent.authoring.propose;
