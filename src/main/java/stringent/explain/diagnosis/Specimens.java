package stringent.explain.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.explain.Ladder;
import stringent.explain.counterexample.CounterexampleSearch;
import stringent.judge.suite.TestSuite;
import stringent.problem.Problem;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.text.Case;

/** The public inputs on which a program is studied. None comes from a secret test or from the site's seed. */
final class Specimens {
    private static final List<Integer> SIZES = List.of(7, 16);
    private static final int MOST_OF_A_SIZE = 14;
    private static final int MOST_FOR_SECOND_LOOK = 16;

    private static final int MOST_PUBLIC_TESTS = 400;
    private static final int MOST_FAMILIES = 4;
    private static final int MOST_REPETITIVE = 3;
    private static final int MIDDLING = 2000;

    private final Laboratory lab;
    private final List<GeneratedTest> families;
    private final List<Specimen> publicTests;

    Specimens(Laboratory lab, Problem problem, TestSuite suite) {
        this.lab = lab;
        this.families = Ladder.publicTests(lab.shape());
        this.publicTests = problem.groups().stream()
                .filter(group -> !group.secret())
                .flatMap(group -> suite.group(group.name()).stream())
                .filter(test -> !test.input().isLargerThan(CounterexampleSearch.MOST_LETTERS))
                .flatMap(test -> lab.specimen(test).stream())
                .toList();
    }

    /** The secret groups' tests, as the public seed makes them. */
    List<GeneratedTest> families() {
        return families;
    }

    /** The most repetitive of them, and a few of the others. */
    List<GeneratedTest> someFamilies() {
        return Stream.of(families.stream().limit(MOST_REPETITIVE), spread(families, MOST_FAMILIES))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The most repetitive families, at a size where a quadratic method already runs out of steps. */
    List<Specimen> middling() {
        return families.stream()
                .limit(MOST_REPETITIVE)
                .map(family -> lab.specimen(family.atSize(Math.min(family.size(), MIDDLING))))
                .toList();
    }

    List<Specimen> publicTests() {
        return spread(publicTests, MOST_PUBLIC_TESTS).toList();
    }

    /** Short inputs of one case each, with enough structure to tell one table from another. */
    List<Specimen> firstLook() {
        Map<String, Input> inputs = new LinkedHashMap<>();
        for (int size : SIZES) {
            spread(families, MOST_OF_A_SIZE)
                    .flatMap(family -> lastCase(family.atSize(size)).stream())
                    .filter(input -> input.size() <= Specimen.SHORT)
                    .forEach(input -> inputs.putIfAbsent(input.text(), input));
        }
        return inputs.values().stream().map(lab::specimen).toList();
    }

    /** Others, to check what the first have suggested. */
    List<Specimen> secondLook() {
        return spread(
                        publicTests.stream()
                                .filter(test ->
                                        test.isShort() && test.input().cases().size() == 1)
                                .toList(),
                        MOST_FOR_SECOND_LOOK)
                .toList();
    }

    /** Alone, if the shape allows that. */
    private Optional<Input> lastCase(Input input) {
        List<Case> cases = input.cases();
        return lab.shape().read(new Input(lab.shape().layout(), cases.subList(cases.size() - 1, cases.size())).text());
    }

    private static <T> Stream<T> spread(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count));
    }
}
