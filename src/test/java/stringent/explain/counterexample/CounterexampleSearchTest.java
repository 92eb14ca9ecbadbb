package stringent.explain.counterexample;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import stringent.explain.Explanation;
import stringent.explain.Simulated;
import stringent.explain.counterexample.Counterexample.Kind;
import stringent.judge.Verdict;
import stringent.shape.Shape;
import stringent.shape.Shapes;

class CounterexampleSearchTest {
    private static final Shape ONE_STRING = Shapes.catalogue("distinct-substrings");
    private static final Shape PAIR = Shapes.catalogue("count-occurrences");

    /** The faults have no structure for shrinking to follow, and tell letters apart, so only enumeration finds them. */
    @Property(seed = "1", tries = 15)
    void shortestAgreesWithBruteForce(@ForAll int salt, @ForAll @IntRange(min = 5, max = 40) int rarity) {
        Predicate<String> fails = text -> new Random(31L * text.hashCode() + salt).nextInt(rarity) == 0;
        Counterexample found = wrongOn(fails).explain(PAIR, "small").counterexample();

        assertThat(found.input()).matches(fails);
        assertThat(found.kind()).isEqualTo(Kind.SHORTEST);
        assertThat(found.letters()).hasSizeGreaterThanOrEqualTo(2);
        for (String letters : wordsShorterThan(found.size(), found.letters())) {
            for (int cut = 1; cut < letters.length(); cut++) {
                assertThat(letters.substring(0, cut) + "\n" + letters.substring(cut) + "\n")
                        .matches(fails.negate());
            }
        }
    }

    @Test
    void aFaultThatDependsOnTheOrderOfLettersIsNotMissedByRenaming() {
        Counterexample found = wrongOn(text -> text.equals("bbabaaa\n") || text.length() > 9)
                .explain(ONE_STRING, "typical")
                .counterexample();
        assertThat(found.input()).isEqualTo("bbabaaa\n");
        assertThat(found.claim()).isEqualTo("No shorter input made of a and b fails.");
    }

    @Test
    void aForgottenLetterIsKeptAndNamedAmongThoseTried() {
        Simulated program = wrongOn(text -> text.contains("zz"));
        Counterexample found = program.explain(ONE_STRING, "small").counterexample();
        assertThat(found.input()).isEqualTo("zz\n");
        assertThat(found.claim()).isEqualTo("No shorter input made of a, b and z fails.");
        assertThat(program.freshInputs).containsExactly("zz\n");
    }

    @Test
    void anInputIsOnlyReducedWhenSmallerOnesCouldNotAllBeTried() {
        Simulated slowToRun = new Simulated(text -> text.length() > 10 ? Verdict.WA : Verdict.AC, text -> 20);
        Counterexample found = slowToRun.explain(ONE_STRING, "small").counterexample();
        assertThat(found.input()).isEqualTo("aaaaaaaaaa\n");
        assertThat(found.kind()).isEqualTo(Kind.REDUCED);
        assertThat(found.letters()).isEmpty();
        assertThat(slowToRun.elapsed()).isBetween(Duration.ofSeconds(5), Duration.ofMillis(5500));
    }

    @Test
    void aFixedTableGetsALongInputDescribedInWords() {
        Counterexample found = wrongOn(text -> text.indexOf('\n') > 1000)
                .explain(PAIR, "typical")
                .counterexample();
        assertThat(found.kind()).isEqualTo(Kind.REDUCED);
        assertThat(found.tooLongToRead()).isTrue();
        assertThat(found.input()).isEqualTo("a".repeat(1001) + "\na\n");
        assertThat(found.description()).isEqualTo("text is the letter a, 1,001 times; pattern is \"a\"");
    }

    @Test
    void aHangOnATinyInputIsACounterexample() {
        Explanation explanation = new Simulated(text -> Verdict.AC, text -> text.contains("aba") ? 1e9 : 1)
                .explain(ONE_STRING, "typical");
        assertThat(explanation.growth()).isNull();
        assertThat(explanation.counterexample().verdict()).isEqualTo(Verdict.TLE);
        assertThat(explanation.counterexample().input()).isEqualTo("aba\n");
    }

    @Test
    void aHangOnALongerSmallTestIsReducedThoughTheProgramIsQuadraticToo() {
        Explanation explanation = new Simulated(
                        text -> Verdict.AC,
                        text -> text.length() > 900 && text.indexOf('\n') < 30
                                ? 1e9
                                : 1e-6 * text.length() * text.length())
                .explain(Shapes.catalogue("first-occurrence"), "small");
        assertThat(explanation.growth()).isNull();
        assertThat(explanation.counterexample().verdict()).isEqualTo(Verdict.TLE);
    }

    @Test
    void aRunThatIsOnlySlowIsNotTakenForTheFault() {
        Counterexample found = new Simulated(
                        text -> text.contains("abab") ? Verdict.WA : Verdict.AC, text -> text.equals("aa\n") ? 900 : 1)
                .explain(ONE_STRING, "small")
                .counterexample();
        assertThat(found.verdict()).isEqualTo(Verdict.WA);
        assertThat(found.input()).contains("abab");
    }

    /** As a hash that wraps does with a random base: always on a long word, and now and then on a short one. */
    @Test
    void anInputThatFailsOnlyByChanceGivesWayToTheLeastThatAlwaysDoes() {
        Random coin = new Random(1);
        Counterexample found = wrongOn(text -> text.length() > 50 || (text.matches("a{10,}\n") && coin.nextInt(4) == 0))
                .explain(ONE_STRING, "typical")
                .counterexample();
        assertThat(found.size()).isEqualTo(50);
    }

    @Test
    void aFailureAtRandomIsReportedAsUnrepeatable() {
        Random coin = new Random(1);
        Explanation explanation = wrongOn(text -> coin.nextBoolean()).explain(ONE_STRING, "small");
        assertThat(explanation.counterexample()).isNull();
        assertThat(explanation.note())
                .startsWith("The failure could not be repeated")
                .endsWith("at another. Look at its random numbers.");
    }

    @Test
    void aFailureOnTheSecretTestAloneGivesANoteAndNoInput() {
        String secret = ONE_STRING.tests("typical", 987_654_321).get(1).input().text();
        Explanation explanation = wrongOn(secret::equals).explain(ONE_STRING, "typical");
        assertThat(explanation.counterexample()).isNull();
        assertThat(explanation.note()).startsWith("Your program failed on a secret test, but on none");
    }

    private static Simulated wrongOn(Predicate<String> fails) {
        return new Simulated(text -> fails.test(text) ? Verdict.WA : Verdict.AC, text -> 0.5);
    }

    private static List<String> wordsShorterThan(long size, String letters) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; i < words.size() && words.get(i).length() + 1 < size; i++) {
            String word = words.get(i);
            letters.chars().forEach(letter -> words.add(word + (char) letter));
        }
        return words;
    }
}
