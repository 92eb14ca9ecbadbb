package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.algorithms.Kmp;
import stringent.algorithms.ZFunction;
import stringent.hashing.WordPair;
import stringent.shape.Input;
import stringent.shape.declaration.InputLayout;
import stringent.shape.kind.Contents.Makeup;

/** The tables that string algorithms build, each over every string that a program might build it over. */
final class Textbook {
    /** In no input, and shown as #. */
    private static final String SEPARATOR = "\0";
    /** Stands for an entry that every book defines in its own way. */
    static final int FREE = Integer.MIN_VALUE;
    /** Joining more strings than this in every order would give too many tables to tell apart. */
    private static final int MOST_STRINGS = 2;

    /**
     * A right table, in one of its conventions. The others move its indices or its values by a little.
     *
     * @param kind what it holds, in words
     * @param labels what each entry stands for
     * @param mayLackLast whether it is often built without its last entry
     */
    record Ideal(String kind, List<Integer> values, List<String> labels, boolean mayLackLast) {}

    private final List<Ideal> ideals = new ArrayList<>();

    private Textbook() {}

    /** For the inputs of one shape, the same place in the list always holds the same table. The usual ones come first. */
    static List<Ideal> of(Input input, InputLayout layout) {
        Textbook book = new Textbook();
        List<List<String>> fields = input.lastCaseStrings();
        List<String> singles = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            if (layout.contents().get(i).makeup() != Makeup.SINGLE) {
                book.addLinks(fields.get(i));
            } else if (singles.size() < MOST_STRINGS) {
                singles.add(fields.get(i).get(0));
            }
        }
        singles.forEach(book::addRadii);
        List<String> both = Stream.concat(singles.stream(), singles.stream().map(WordPair::backwards))
                .toList();
        both.forEach(book::addBorders);
        singles.forEach(text -> book.addBorders(text + text));
        for (int i = 0; i < both.size(); i++) {
            for (int j = 0; j < both.size(); j++) {
                if (i != j) {
                    book.addPair(both.get(i), both.get(j));
                }
            }
        }
        return book.ideals;
    }

    private void addBorders(String s) {
        int[] prefix = Kmp.prefixFunction(s);
        int[] next = IntStream.concat(IntStream.of(-1), IntStream.of(prefix)).toArray();
        add("the prefix function, or next", next, " " + s, true);

        int[] optimised = next.clone();
        for (int i = 1; i < s.length(); i++) {
            optimised[i] = s.charAt(i) == s.charAt(next[i]) ? optimised[next[i]] : next[i];
        }
        optimised[s.length()] = FREE;
        add("the optimised next table", optimised, s + " ", true);

        int[] z = ZFunction.of(s);
        Arrays.fill(z, 0, Math.min(1, z.length), FREE);
        add("the Z function", z, s, false);
    }

    private void addPair(String pattern, String text) {
        addBorders(pattern + SEPARATOR + text);
        addBorders(pattern + text);
        add("the lengths of the matches that begin at each letter", ZFunction.extend(text, pattern), text, false);
        int[] joined = Kmp.prefixFunction(pattern + SEPARATOR + text);
        int[] ending = Arrays.copyOfRange(joined, pattern.length() + 1, joined.length);
        add("the lengths of the matches that end at each letter", ending, text, false);
    }

    private void addRadii(String s) {
        String joined = String.join(SEPARATOR, s.split(""));
        String spaced = SEPARATOR + joined + SEPARATOR;
        add("the radii of palindromes", arms(spaced, 1), spaced, true);
        add("the radii of palindromes", arms(joined, 1), joined, false);
        int[] odd = arms(s, 1);
        int[] even = arms(s + SEPARATOR, 0);
        add("the radii of odd palindromes", odd, s, false);
        add("the radii of even palindromes", even, s + " ", true);
        add(
                "the lengths of odd palindromes",
                IntStream.of(odd).map(arm -> 2 * arm + 1).toArray(),
                s,
                false);
        add(
                "the lengths of even palindromes",
                IntStream.of(even).map(arm -> 2 * arm).toArray(),
                s + " ",
                true);
    }

    /** How far the letters agree to both sides: of each letter if the gap is 1, and of the place before it if that is 0. */
    private static int[] arms(String s, int gap) {
        int[] arms = new int[s.length()];
        for (int i = 0; i < arms.length; i++) {
            for (int left = i - 1, right = i + gap;
                    left >= 0 && right < arms.length && s.charAt(left) == s.charAt(right);
                    left--, right++) {
                arms[i]++;
            }
        }
        return arms;
    }

    /** A trie's nodes are numbered as they are made, which is nearly always in the order of the input. */
    private void addLinks(List<String> patterns) {
        Map<String, Integer> nodes = new LinkedHashMap<>(Map.of("", 0));
        for (String pattern : patterns) {
            for (int end = 1; end <= pattern.length(); end++) {
                nodes.putIfAbsent(pattern.substring(0, end), nodes.size());
            }
        }
        List<Integer> links = nodes.keySet().stream()
                .map(node -> IntStream.rangeClosed(1, node.length())
                        .mapToObj(node::substring)
                        .filter(nodes::containsKey)
                        .findFirst()
                        .map(nodes::get)
                        .orElse(FREE))
                .toList();
        ideals.add(new Ideal("the failure links of a trie", links, List.copyOf(nodes.keySet()), false));
    }

    private void add(String kind, int[] values, String letters, boolean mayLackLast) {
        List<String> labels = letters.replace(SEPARATOR, "#")
                .chars()
                .mapToObj(letter -> Character.isSurrogate((char) letter)
                        ? "\\u%04x".formatted(letter)
                        : Character.toString(letter).strip())
                .toList();
        ideals.add(new Ideal(kind, IntStream.of(values).boxed().toList(), labels, mayLackLast));
    }
}
