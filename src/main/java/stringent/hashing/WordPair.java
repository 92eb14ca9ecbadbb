package stringent.hashing;

import java.util.List;

/** Two different words of one length. */
public record WordPair(String first, String second) {
    /** The plainest words whose letters lie these distances apart among {@code letters}; the earlier word comes first. */
    static WordPair differingBy(int[] differences, String letters) {
        StringBuilder one = new StringBuilder();
        StringBuilder other = new StringBuilder();
        for (int difference : differences) {
            one.append(letters.charAt(Math.max(0, difference)));
            other.append(letters.charAt(Math.max(0, -difference)));
        }
        return inOrder(one.toString(), other.toString());
    }

    private static WordPair inOrder(String one, String other) {
        return one.compareTo(other) < 0 ? new WordPair(one, other) : new WordPair(other, one);
    }

    public static String backwards(String word) {
        return new StringBuilder(word).reverse().toString();
    }

    public List<String> both() {
        return List.of(first, second);
    }

    public int length() {
        return first.length();
    }

    /** These collide under a hash that gives the highest power to the last letter, if the originals do under ours. */
    public WordPair reversed() {
        return inOrder(backwards(first), backwards(second));
    }

    public boolean isMirrored() {
        return backwards(first).equals(second);
    }

    public boolean collidesUnder(List<HashConstants> hashes) {
        return hashes.stream().allMatch(hash -> hash.hash(first).equals(hash.hash(second)));
    }
}
