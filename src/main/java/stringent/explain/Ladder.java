package stringent.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.explain.counterexample.CounterexampleSearch;
import stringent.problem.Group;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.Shape;

/** One family's inputs at doubling sizes. Each is made once, though it is timed in many rounds and for two programs. */
public final class Ladder {
    private static final int FIRST_SIZE = 8;

    private final GeneratedTest test;
    private final int lastSize;
    private final Map<Integer, Optional<String>> texts = new HashMap<>();

    public Ladder(GeneratedTest test, int lastSize) {
        this.test = test;
        this.lastSize = lastSize;
    }

    /** The secret groups' tests as the public seed makes them. */
    public static List<GeneratedTest> publicTests(Shape shape) {
        return Stream.of(Group.ADVERSARIAL, Group.TYPICAL)
                .flatMap(group -> shape.tests(group, Shape.PUBLIC_SEED).stream())
                .toList();
    }

    /** Ascending, and ending with the last size, which takes the place of one that would come too close to it. */
    public List<Integer> sizes() {
        List<Integer> sizes = new ArrayList<>();
        for (long size = FIRST_SIZE; size * 3 <= lastSize * 2L; size *= 2) {
            sizes.add((int) size);
        }
        sizes.add(lastSize);
        return sizes;
    }

    public int lastSize() {
        return lastSize;
    }

    public String family() {
        return test.family();
    }

    public Input input(int size) {
        return test.atSize(size);
    }

    /** Whether the input of this size is short enough to be tried. */
    public boolean reaches(int size) {
        return made(size).isPresent();
    }

    /** For a size that the ladder {@link #reaches}. */
    public String text(int size) {
        return made(size).orElseThrow();
    }

    private Optional<String> made(int size) {
        return texts.computeIfAbsent(
                size,
                unmade -> Optional.of(input(size))
                        .filter(input -> input.size() <= CounterexampleSearch.MOST_LETTERS)
                        .map(Input::text));
    }
}
