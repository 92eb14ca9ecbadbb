package stringent.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The library's naive twins: each definition written out as it reads, with no thought for speed. */
final class Naive {
    private Naive() {}

    static int[] borders(String s) {
        return IntStream.range(1, s.length())
                .filter(length -> s.regionMatches(0, s, s.length() - length, length))
                .toArray();
    }

    static int longestBorder(String s) {
        int length = Math.max(0, s.length() - 1);
        while (!s.regionMatches(0, s, s.length() - length, length)) {
            length--;
        }
        return length;
    }

    static boolean hasPeriod(String s, int start, int end, int period) {
        for (int i = start; i + period < end; i++) {
            if (s.charAt(i) != s.charAt(i + period)) {
                return false;
            }
        }
        return true;
    }

    static int[] periods(String s) {
        return IntStream.rangeClosed(1, s.length())
                .filter(period -> hasPeriod(s, 0, s.length(), period))
                .toArray();
    }

    static int[] occurrences(String text, String pattern) {
        return IntStream.rangeClosed(0, text.length())
                .filter(start -> text.startsWith(pattern, start))
                .toArray();
    }

    static int commonPrefix(String a, int i, String b, int j) {
        int length = 0;
        while (i + length < a.length() && j + length < b.length() && a.charAt(i + length) == b.charAt(j + length)) {
            length++;
        }
        return length;
    }

    static int[] commonPrefixes(String text, String pattern) {
        return IntStream.range(0, text.length())
                .map(i -> commonPrefix(text, i, pattern, 0))
                .toArray();
    }

    /** Every non-empty palindromic occurrence, by end and then by start. */
    static List<Span> palindromes(String s) {
        List<Span> found = new ArrayList<>();
        for (int end = 1; end <= s.length(); end++) {
            for (int start = 0; start < end; start++) {
                if (isPalindrome(s, start, end)) {
                    found.add(new Span(start, end));
                }
            }
        }
        return found;
    }

    static boolean isPalindrome(String s, int start, int end) {
        for (int i = start, j = end - 1; i < j; i++, j--) {
            if (s.charAt(i) != s.charAt(j)) {
                return false;
            }
        }
        return true;
    }

    static long overlappingPairs(List<Span> spans) {
        long pairs = 0;
        for (int i = 0; i < spans.size(); i++) {
            for (Span earlier : spans.subList(0, i)) {
                if (earlier.start() < spans.get(i).end() && spans.get(i).start() < earlier.end()) {
                    pairs++;
                }
            }
        }
        return pairs;
    }

    static Rotation firstRotationBy(Comparator<String> order, String s) {
        List<String> rotations = IntStream.range(0, Math.max(1, s.length()))
                .mapToObj(start -> s.substring(start) + s.substring(0, start))
                .toList();
        String best = rotations.stream().min(order).orElseThrow();
        return new Rotation(best, rotations.indexOf(best), rotations.lastIndexOf(best));
    }

    static int[] suffixArray(String s) {
        return IntStream.range(0, s.length())
                .mapToObj(s::substring)
                .sorted()
                .mapToInt(suffix -> s.length() - suffix.length())
                .toArray();
    }

    static int distinctSubstrings(String s) {
        Set<String> substrings = new HashSet<>();
        for (int start = 0; start < s.length(); start++) {
            for (int end = start + 1; end <= s.length(); end++) {
                substrings.add(s.substring(start, end));
            }
        }
        return substrings.size();
    }

    static int longestCommonSubstring(String a, String b) {
        return IntStream.range(0, b.length())
                .flatMap(j -> IntStream.range(0, a.length()).map(i -> commonPrefix(a, i, b, j)))
                .max()
                .orElse(0);
    }

    /** The first factor is always the longest prefix that is a Lyndon word. */
    static int[] lyndonCuts(String s) {
        IntStream.Builder cuts = IntStream.builder().add(0);
        int start = 0;
        while (start < s.length()) {
            int end = s.length();
            while (!isLyndon(s.substring(start, end))) {
                end--;
            }
            cuts.add(end);
            start = end;
        }
        return cuts.build().toArray();
    }

    private static boolean isLyndon(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (word.compareTo(word.substring(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    static List<Runs.Run> runs(String s) {
        List<Runs.Run> runs = new ArrayList<>();
        for (int period = 1; 2 * period <= s.length(); period++) {
            for (int start = 0; start + 2 * period <= s.length(); start++) {
                int end = start + period + commonPrefix(s, start, s, start + period);
                if (end - start >= 2 * period
                        && (start == 0 || !hasPeriod(s, start - 1, end, period))
                        && periods(s.substring(start, end))[0] == period) {
                    runs.add(new Runs.Run(period, start, end));
                }
            }
        }
        return runs;
    }

    static String burrowsWheeler(String s) {
        StringBuilder last = new StringBuilder();
        IntStream.range(0, s.length())
                .mapToObj(start -> s.substring(start) + s.substring(0, start))
                .sorted()
                .forEach(rotation -> last.append(rotation.charAt(s.length() - 1)));
        return last.toString();
    }

    /** The least of the longest. */
    static String longestRepeat(String s) {
        String best = "";
        for (int i = 0; i < s.length(); i++) {
            for (int j = 0; j < i; j++) {
                int length = commonPrefix(s, i, s, j);
                if (length >= best.length()) {
                    String repeat = s.substring(i, i + length);
                    best = length > best.length() || repeat.compareTo(best) < 0 ? repeat : best;
                }
            }
        }
        return best;
    }

    static boolean[][] gridMatches(List<String> text, List<String> pattern) {
        int spare = (text.isEmpty() ? 0 : text.get(0).length())
                - (pattern.isEmpty() ? 0 : pattern.get(0).length());
        boolean[][] matches = new boolean[Math.max(0, text.size() - pattern.size() + 1)][Math.max(0, spare + 1)];
        for (int top = 0; top < matches.length; top++) {
            for (int left = 0; left <= spare; left++) {
                matches[top][left] = true;
                for (int row = 0; row < pattern.size(); row++) {
                    matches[top][left] &= text.get(top + row).startsWith(pattern.get(row), left);
                }
            }
        }
        return matches;
    }

    static boolean[] wildcardMatches(String text, String pattern, char wildcard) {
        boolean[] matches = new boolean[Math.max(0, text.length() - pattern.length() + 1)];
        for (int start = 0; start < matches.length; start++) {
            matches[start] = true;
            for (int j = 0; j < pattern.length(); j++) {
                char t = text.charAt(start + j);
                char p = pattern.charAt(j);
                matches[start] &= t == p || t == wildcard || p == wildcard;
            }
        }
        return matches;
    }
}
