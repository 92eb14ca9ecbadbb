package stringent.problem;

import java.util.BitSet;

/**
 * A pattern of {@code submissions.yaml}: {@code *} stands for any part of one name, and {@code {a,b}} for either. It
 * follows all ways to match at once, where a regular expression would try them in turn, each star multiplying the time.
 */
record Glob(String pattern) {
    static boolean isWellFormed(String pattern) {
        return pattern.replaceAll("\\{[^{}]*}", "").chars().noneMatch(c -> c == '{' || c == '}');
    }

    boolean matches(String path) {
        BitSet start = new BitSet();
        start.set(0);
        return ends(pattern, path, start).get(path.length());
    }

    /** The places in the path where a match of this part can end, given those where it can start. */
    private static BitSet ends(String part, String path, BitSet starts) {
        BitSet places = starts;
        int at = 0;
        while (at < part.length() && !places.isEmpty()) {
            if (part.charAt(at) == '{') {
                int close = part.indexOf('}', at);
                BitSet either = new BitSet();
                for (String choice : part.substring(at + 1, close).split(",", -1)) {
                    either.or(ends(choice, path, places));
                }
                places = either;
                at = close + 1;
            } else {
                places = step(part.charAt(at++), path, places);
            }
        }
        return places;
    }

    private static BitSet step(char symbol, String path, BitSet places) {
        BitSet next = symbol == '*' ? (BitSet) places.clone() : new BitSet();
        BitSet from = symbol == '*' ? next : places;
        for (int at = from.nextSetBit(0); at >= 0 && at < path.length(); at = from.nextSetBit(at + 1)) {
            if (symbol == '*' ? path.charAt(at) != '/' : path.charAt(at) == symbol) {
                next.set(at + 1);
            }
        }
        return next;
    }
}
