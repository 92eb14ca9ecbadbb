package stringent.authoring.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Content;
import stringent.judge.Judge;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.language.Build;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.problem.Solution;
import stringent.problem.Solution.Kind;

/**
 * What the catalogue promises, as far as that can be seen without building its large tests. The rest is for {@code
 * stringent problem verify --all}. In these tables a slash is a line break.
 */
class CatalogueTest {
    private final Judge judge = TestJudge.shared();

    static List<String> names() {
        return Catalogue.names();
    }

    @Test
    void holdsFortyThreeProblems() {
        assertThat(names()).hasSize(43);
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyProblemIsComplete(String name) {
        Problem problem = Catalogue.load(name);

        assertThat(List.of(problem.topic(), problem.difficulty(), problem.shape(), problem.starterCode()))
                .allMatch(part -> part.isPresent());
        assertThat(problem.statement().markdown()).contains("## Input", "## Output");
        assertThat(problem.samples())
                .isNotEmpty()
                .noneMatch(sample -> sample.description().isBlank());
        assertThat(problem.solutions()).anyMatch(ClaimCheck::isNaive);
        assertThat(problem.solutions())
                .anyMatch(solution -> solution.kind() == Kind.ACCEPTED && !solution.isReference());
        assertThat(problem.solutions())
                .filteredOn(solution -> text(solution).startsWith("// Slip: "))
                .hasSizeGreaterThanOrEqualTo(2);
        assertThat(problem.solutions())
                .filteredOn(solution -> text(solution).contains("stringent.algorithms"))
                .containsExactly(problem.reference().orElseThrow());
    }

    /** These formats are a contract, so each is pinned by an example that no code of ours worked out. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            first-occurrence, abaab/aab, 2
            count-occurrences, aaaa/aa, 3
            all-occurrences, ABABA/ABA, 1/3/0 0 1
            next-array, ababb, -1 0 0 1 2
            borders, ababa, 1 3
            periods, ababa, 2 4 5
            shortest-period, 5/ababa, 2
            pad-to-repetition, 2/aba/abab, 1/0
            pad-to-repetition, 2/abc/aabaabaaabaabaa, 3/6
            z-function, abab, 4 0 2 0
            extended-kmp, abab/aba, 0/11
            password, abcabdab, ab
            password, abcab, Just a legend
            palindrome-length, abbac, 4
            longest-palindrome, abbac, abba
            palindrome-symbols, x#a#$, #a#
            palindrome-cases, abba/abc/END, Case 1: 4/Case 2: 1
            palindrome-radii, aba, 1 0 3 0 1
            overlapping-palindromes, 3/aba, 3
            least-rotation, bca, abc
            rotation-extremes, baba, 1 3 0 2
            total-matches, 3/a/aa/a/aaa, 8
            pattern-counts, 2/a/aa/aaa, 3/2
            keywords-present, 1/3/ab/ab/c/abab, 2
            suffix-array, abab, 2 0 3 1
            distinct-substrings, abab, 7
            longest-common-substring, abc/bcd, 1 3 0 2
            longest-common-substring, aa/bbb, 0 0 0 0
            lyndon-factorization, bab, 0 1 3
            runs, abab, 1/2 0 4
            eertree, aa, 2/-1 0/0 1/1 2
            wildcard-matching, a*c/ab, 10
            substring-equality, abab/2/0 2 2/0 1 1, Yes/No
            prefix-counts, 3/add ab/add ab/count a, 2
            sequence-search, 1/4 2/5 1 2 1/2 1, 3
            word-count, To/to be or not to be, 2 0
            word-count, be/  Bee  BE, 1 7
            censor, 1/字符/字符串, **串
            censor, 2/a😀/😀b/a😀b  ab, ***  ab
            grid-search, 2 2/ab/ab/2 1/b/b, 0 1
            edit-distance, AB/BC, 2
            common-subsequence, abc/axc, ac
            common-subsequence, ab/cd, ''
            k-mismatches, ACAC/AG/1, 2/0 2
            burrows-wheeler, ACA$, AC$A
            inverse-burrows-wheeler, b#a, ab
            lcp-array, abab, 2 0 1
            repeated-substring, abab, ab
            repeated-substring, abc, -1
            word-combinations, aa/2/a/aa, 2
            """)
    void theReferenceAnswersTheSample(String name, String input, String answer) {
        Problem problem = Catalogue.load(name);

        assertThat(problem.samples())
                .extracting(sample -> sample.input().text())
                .contains(lines(input));
        assertThat(judge.answer(problem, Content.of(lines(input))).text()).isEqualTo(lines(answer));
    }

    @ParameterizedTest
    @CsvSource({
        "palindrome-length, wrong_answer/CentreRadius, abaa, WA, 4",
        "palindrome-symbols, wrong_answer/DropsSeparators, #, WA, ''",
        "palindrome-symbols, run_time_error/TrustsSentinel, @, RTE, ''",
        "next-array, run_time_error/TableNeverSized, aaa, RTE, ''",
        "next-array, time_limit_exceeded/LastBranchStuck, abc, TLE, ''",
        "pad-to-repetition, wrong_answer/NoWholeCase, 1/aaa, WA, 1",
        "pad-to-repetition, wrong_answer/AnyPeriod, 1/aabaabaaabaabaa, WA, 5",
        "least-rotation, time_limit_exceeded/MovesBack, aba, TLE, ''"
    })
    void aSlipThatTutorialsTeachFailsWhereItIsKnownTo(
            String name, String solution, String input, Verdict verdict, String output) {
        Problem problem = Catalogue.load(name);
        Program program = judge.compile(
                Build.of(Trust.STUDENT, new SourceFile("", problem.files().text("submissions/" + solution + ".java"))));
        try (Trial trial = judge.trial(problem, program)) {
            if (verdict == Verdict.TLE) {
                trial.limitCpu(Duration.ofMillis(300));
            }
            RunSummary outcome = trial.runFresh(Content.of(lines(input)));

            assertThat(outcome.verdict()).isEqualTo(verdict);
            assertThat(outcome.actual().text().strip()).isEqualTo(output);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "longest-palindrome, abacdc, cdc, AC, ''",
        "longest-palindrome, abacdc, '/ aba /', AC, ''",
        "longest-palindrome, abacdc, bac, WA, not a palindrome",
        "longest-palindrome, abacdc, ada, WA, not a substring",
        "longest-palindrome, abacdc, a, WA, a longer palindrome",
        "longest-palindrome, abacdc, aba cdc, WA, nothing else",
        "longest-palindrome, abacdc, '', WA, nothing else",
        "longest-common-substring, abab/ab, 2 4 0 2, AC, ''",
        "longest-common-substring, abab/ab, 1 3 0 2, WA, different substrings",
        "longest-common-substring, abab/ab, 0 1 0 1, WA, a longer common substring",
        "longest-common-substring, abab/ab, 2 5 0 2, WA, past the end",
        "longest-common-substring, abab/ab, 2 0 2 0, WA, ends before it starts",
        "longest-common-substring, abab/ab, -2 0 0 2, WA, four whole numbers",
        "longest-common-substring, abab/ab, 0 2 0 99999999999, WA, four whole numbers",
        "longest-common-substring, abab/ab, ' 0 2 0 2 7', WA, four whole numbers",
        "longest-common-substring, a/b, 1 1 0 0, WA, print 0 0 0 0",
        "common-subsequence, ab/ba, a, AC, ''",
        "common-subsequence, ab/ba, b, AC, ''",
        "common-subsequence, ab/cd, '', AC, ''",
        "common-subsequence, ab/ba, '', WA, a longer common subsequence",
        "common-subsequence, ab/ba, ba, WA, not a subsequence of s",
        "common-subsequence, ab/ba, ab, WA, not a subsequence of t",
        "common-subsequence, ab/ab, a b, WA, nothing else",
        "repeated-substring, bbaa, b, AC, ''",
        "repeated-substring, aaa, aa, AC, ''",
        "repeated-substring, aaa, a, WA, a longer repeated substring",
        "repeated-substring, aaa, aaa, WA, only once",
        "repeated-substring, aaa, b, WA, not a substring",
        "repeated-substring, aaa, -1, WA, has a repeated substring",
        "repeated-substring, ab, '', WA, nothing else",
        "censor, 1/😀/字  😀, 字  *, AC, ''",
        "censor, 1/😀/字  😀, 字 *, WA, Only the spaces differ",
        "censor, 1/😀/字  😀, ' 字  *', WA, Only the spaces differ",
        "censor, 1/😀/字  😀, 字  **, WA, has length 5",
        "censor, 1/😀/字  😀, ?  *, WA, position 0"
    })
    void aCheckerTakesAnyRightAnswerAndSaysWhatIsWrongWithOthers(
            String name, String input, String output, Verdict verdict, String message) {
        String printing = "System.out.print(\"" + output.replace("/", "\\n") + "\");";
        try (Trial trial = judge.trial(
                Catalogue.load(name),
                judge.compile(Build.of(Trust.STUDENT, new SourceFile("", Tiny.program(printing)))))) {
            RunSummary outcome = trial.run(Content.of(lines(input)));

            assertThat(outcome.verdict()).isEqualTo(verdict);
            assertThat(outcome.message()).contains(message);
        }
    }

    private static String lines(String slashed) {
        return slashed.replace('/', '\n') + "\n";
    }

    private static String text(Solution solution) {
        return solution.sources().files().asMap().values().iterator().next().text();
    }
}
