package stringent.shape.generation;

import stringent.shape.word.Family;
import stringent.shape.word.Relation;

/**
 * All that decides a generated input, but for the seed.
 *
 * @param size the length of the lead string; the other strings and lists grow in proportion
 * @param wildcardOneIn how rare wildcards are, where the alphabet has one; 0 for none
 * @param variant the test's place in its group, by which a kind of field picks among its own ways to be hard
 */
public record Recipe(
        Family family, Relation relation, Palette palette, int size, Packing packing, int wildcardOneIn, int variant) {

    /** How an input of several cases is filled. */
    public enum Packing {
        /** A few short cases of different families. */
        ASSORTED,
        /** One case of full size between short ones, which show state left over from it. */
        ONE_LARGE,
        /** As many cases of full size as would fit at the size limit. */
        ALL_LARGE,
        /** As many cases as are allowed, and short ones: work that is repeated for each case shows here. */
        MOST_CASES
    }

    Recipe withSize(int otherSize) {
        return new Recipe(family, relation, palette, otherSize, packing, wildcardOneIn, variant);
    }
}
