package stringent.explain.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.explain.Explainer;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Catalogue;
import stringent.problem.Problem;

/** Each program has two holes: one in the building of its table, and one after it. */
class TableSearchTest {
    private static final String ONE_BASED_NEXT = """
            class Solution {
                static int[] table = new int[2000];
                int countOccurrences(String text, String pattern) {
                    String p = " " + pattern;
                    int m = pattern.length(), count = 0;
                    for (int i = 2, j = 0; i <= m; i++) {
                        while (j > 0 && p.charAt(i) != p.charAt(j + 1)) j = table[j];
                        if (p.charAt(i) == p.charAt(j + 1)) j++;
                        table[i] = IN(j | Math.min(j, 1));
                    }
                    for (int i = 0, j = 0; i < text.length(); i++) {
                        while (j > 0 && text.charAt(i) != p.charAt(j + 1)) j = table[j];
                        if (text.charAt(i) == p.charAt(j + 1)) j++;
                        if (j == m) { count++; j = AFTER(table[j] | 0); }
                    }
                    return count;
                }
            }""";

    private static final String OPTIMISED_NEXT = """
            class Solution {
                int countOccurrences(String text, String p) {
                    int m = p.length(), count = 0;
                    int[] table = new int[m + 1];
                    table[0] = -1;
                    for (int i = 0, j = -1; i < m; ) {
                        while (j >= 0 && p.charAt(i) != p.charAt(j)) j = table[j];
                        i++; j++;
                        table[i] = i < m && p.charAt(i) == p.charAt(j) ? table[j] : j;
                    }
                    for (int i = 0, j = 0; i < text.length(); i++) {
                        while (j >= 0 && text.charAt(i) != p.charAt(j)) j = table[j];
                        if (++j == m) { count++; j = AFTER(table[j] | 0); }
                    }
                    return count;
                }
            }""";

    private static final String Z_LIST_OF_JOINED = """
            import java.util.*;
            class Solution {
                int countOccurrences(String text, String pattern) {
                    String s = pattern + "$" + text;
                    List<Integer> table = new ArrayList<>(List.of(-7));
                    for (int i = 1; i < s.length(); i++) {
                        int k = 0;
                        while (i + k < s.length() IN(| - 1) && s.charAt(k) == s.charAt(i + k)) k++;
                        table.add(k);
                    }
                    int count = 0;
                    for (int i = 1; i < s.length(); i++) if (table.get(i) == pattern.length()) count AFTER(++ | = 1);
                    return count;
                }
            }""";

    private static final String RADII_WITH_SENTINELS = """
            class Solution {
                int palindromeLength(String s) {
                    String t = "^#" + String.join("#", s.split("")) + "#$";
                    int[] table = new int[t.length()];
                    for (int i = 1, c = 0, r = 0; i < t.length() - 1; i++) {
                        table[i] = i < r ? Math.min(table[2 * c - i], r - i) : 1;
                        IN(while | if) (t.charAt(i + table[i]) == t.charAt(i - table[i])) table[i]++;
                        if (i + table[i] > r) { c = i; r = i + table[i]; }
                    }
                    int best = 0;
                    for (int radius : table) best = Math.max(best, radius AFTER(- 1 |));
                    return best;
                }
            }""";

    private static final String LINKS_IN_NODES = """
            import java.util.*;
            class Solution {
                static class Node { Map<Character, Node> next = new TreeMap<>(); Node table; int ends; }
                long totalMatches(String[] patterns, String text) {
                    Node root = new Node();
                    for (String p : patterns) {
                        Node at = root;
                        for (char c : p.toCharArray()) {
                            if (!at.next.containsKey(c)) at.next.put(c, new Node());
                            at = at.next.get(c);
                        }
                        at.ends++;
                    }
                    for (Deque<Node> queue = new ArrayDeque<>(List.of(root)); !queue.isEmpty(); ) {
                        Node at = queue.poll();
                        for (char c : at.next.keySet()) {
                            at.next.get(c).table = at == root ? root : step(root, IN(at.table | root), c);
                            queue.add(at.next.get(c));
                        }
                    }
                    long total = 0;
                    Node at = root;
                    for (char c : text.toCharArray()) {
                        at = step(root, at, c);
                        for (Node v = at; v != root; v = AFTER(v.table | root)) total += v.ends;
                    }
                    return total;
                }
                Node step(Node root, Node at, char c) {
                    while (at != root && !at.next.containsKey(c)) at = at.table;
                    return at.next.getOrDefault(c, root);
                }
            }""";

    /** Its table is the prefix function but for every third entry, which its search puts right again. */
    private static final String IN_NO_BOOK = ONE_BASED_NEXT
            .replace("table[i] = IN(j | Math.min(j, 1));", "table[i] = i % 3 == 0 ? ~j : j;")
            .replace("table[j]", "(table[j] < 0 ? ~table[j] : table[j])");

    static Stream<Arguments> conventions() {
        return Stream.of(
                arguments("count-occurrences", "prefix function", ONE_BASED_NEXT),
                arguments("count-occurrences", "optimised", OPTIMISED_NEXT),
                arguments("count-occurrences", "Z function", Z_LIST_OF_JOINED),
                arguments("palindrome-length", "radii", RADII_WITH_SENTINELS),
                arguments("total-matches", "failure links", LINKS_IN_NODES));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("conventions")
    void aTableIsRightThoughTheProgramFailsAfterItAndWrongIfItIsBuiltWrongly(
            String problem, String kind, String source) {
        assertThat(finding(problem, filled(source, "AFTER")))
                .startsWith("table is right")
                .contains(kind);
        if (source.contains("IN(")) {
            assertThat(finding(problem, filled(source, "IN")))
                    .startsWith("table is wrong")
                    .contains(kind);
        }
    }

    @Test
    void nothingIsSaidOfATableInNoBookThoughTheProgramFails() {
        assertThat(finding("count-occurrences", filled(IN_NO_BOOK, "AFTER"))).isEmpty();
    }

    /** A hole is written NAME(right | wrong), and this one is filled in wrongly. */
    private static String filled(String source, String hole) {
        return Pattern.compile("(IN|AFTER)\\(([^|]*)\\|((?:[^()]|\\([^()]*\\))*)\\)")
                .matcher(source)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(found.group(1).equals(hole) ? 3 : 2)));
    }

    private static String finding(String name, String source) {
        Judge judge = TestJudge.shared();
        Problem problem = Catalogue.load(name);
        Program program =
                judge.compile(problem, SourceSet.of(new SourceFile("Solution.java", source)), JudgeOptions.ORDINARY);
        try (Laboratory lab =
                new Laboratory(judge, problem, program, Duration.ofMinutes(1), Explainer.NEVER_GIVE_WAY)) {
            List<Specimen> inputs = new Specimens(lab, problem, judge.tests(problem, Progress.NONE)).firstLook();
            List<Observation> seen = inputs.stream()
                    .map(input -> Observation.of(lab, input))
                    .sorted(Comparator.comparing(Observation::passed))
                    .toList();
            assertThat(seen.get(0).passed()).as("whether it passes every input").isFalse();
            return TableStudy.of(lab, seen, List.of(), seen.get(0).specimen())
                    .map(study -> study.name() + (study.isRight() ? " is right as " : " is wrong as ") + study.kind())
                    .orElse("");
        }
    }
}
