package stringent.problem;

import java.util.List;

/**
 * Tests that are scored together: the stored ones, then those of generators, then the shape's.
 *
 * @param name safe as a file name, as are the names of its tests
 * @param folder where in the package its tests and settings are, or would be
 * @param weight its {@code max_score} as the author gave it
 * @param points its weight, scaled so that the problem's points come to {@link Problem#MAX_SCORE}
 * @param needs earlier groups that must pass whole before this one is run
 * @param secret whether students are kept from its tests, and from their own output on them
 * @param generated whether the problem's shape adds its tests for a group of this name
 * @param writtenOut whether stored tests under {@link #writtenOutFolder} stand in for those of a shape or a generator
 */
public record Group(
        String name,
        String folder,
        int weight,
        double points,
        Aggregation aggregation,
        List<String> needs,
        boolean secret,
        Comparison comparison,
        List<StoredTest> tests,
        List<GeneratorCall> generatorCalls,
        boolean generated,
        boolean writtenOut) {

    public static final String SAMPLE = "sample";
    public static final String SMALL = "small";
    public static final String TYPICAL = "typical";
    public static final String ADVERSARIAL = "adversarial";

    /** How a group's tests earn its points. */
    public enum Aggregation {
        /** All of the points or none, so the group stops at its first failure. */
        PASS_FAIL,
        /** An equal share for each test, so every test is run. */
        SUM
    }

    public Group {
        needs = List.copyOf(needs);
        tests = List.copyOf(tests);
        generatorCalls = List.copyOf(generatorCalls);
    }

    /** Where an export writes out the group's generated tests. While they are there, they are not made again. */
    public String writtenOutFolder() {
        return folder + "/" + Layout.WRITTEN_OUT_FOLDER;
    }
}
