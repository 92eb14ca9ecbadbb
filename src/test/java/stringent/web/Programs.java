package stringent.web;

import stringent.problem.Catalogue;

/** Solutions to count-occurrences, as students would send them. */
public final class Programs {
    public static final String PROBLEM = "count-occurrences";
    public static final String RIGHT = solution("accepted/PrefixFunction");
    public static final String NO_OVERLAP = solution("wrong_answer/NoOverlap");
    public static final String SUBTLY_WRONG = solution("wrong_answer/FallsBackOnce");
    public static final String FIXED_TABLE = solution("run_time_error/FixedTable");
    public static final String QUADRATIC = solution("time_limit_exceeded/Naive");

    /** Its fault is on line 3. */
    public static final String BROKEN = """
            public class Main {
                public static void main(String[] args) {
                    int count = "<b>many</b>";
                }
            }
            """;

    private Programs() {}

    private static String solution(String name) {
        return Catalogue.files(PROBLEM).text("submissions/" + name + ".java");
    }
}
