package stringent.problem;

/** Where things are in a package. */
public final class Layout {
    public static final String MANIFEST = "problem.yaml";
    public static final String SHAPE = "shape.yaml";
    public static final String FUNCTION = "function.yaml";
    public static final String INCLUDE_FOLDER = "include/java";
    public static final String STATEMENT_FOLDER = "statement";
    public static final String STATEMENT = "statement/problem.en.md";
    public static final String SAMPLE_FOLDER = "data/sample";
    public static final String SECRET_FOLDER = "data/secret";
    public static final String GROUP_SETTINGS = "test_group.yaml";
    public static final String SOLUTION_FOLDER = "submissions";
    public static final String EXPECTATIONS = "submissions/submissions.yaml";
    public static final String REFERENCE = "submissions/accepted/Reference.java";
    public static final String CHECKER_FOLDER = "output_validator";
    public static final String CHECKER = "output_validator/Checker.java";
    public static final String GENERATOR_FOLDER = "generators";
    public static final String GENERATOR_CALLS = "generators/tests.yaml";
    public static final String STARTER_FOLDER = "attachments/templates/java";

    /** Within a group: its generated tests, written out. While it exists they are not made again. */
    public static final String WRITTEN_OUT_FOLDER = "generated";

    public static final String FORMAT_VERSION = "2025-09";

    private Layout() {}

    /** The statement that is shown: the English one, unless there are only others. */
    public static String statementIn(PackageFiles files) {
        return files.has(STATEMENT)
                ? STATEMENT
                : files.names().stream()
                        .filter(name -> name.matches("statement/problem\\.[\\w-]+\\.md"))
                        .findFirst()
                        .orElse(STATEMENT);
    }
}
