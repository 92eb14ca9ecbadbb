package stringent.explain;

import java.time.Duration;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

/** A problem whose input is derived: a word, written in capitals between brackets. The task is to print the word. */
public final class Transforms {
    public static final String BARE = """
            lines:
              - s: {letters: a-z, length: 1..5000}
            transform: generators/Transform.java
            """;
    public static final String SHAPE = BARE + """
            undo: generators/Undo.java
            becomes:
              lines:
                - t: {letters: "A-Z[]", length: 3..5002}
            """;
    public static final String READ =
            "String t = new Scanner(System.in).next(), s = t.substring(1, t.length() - 1).toLowerCase();\n";
    public static final String RIGHT = Programs.main(READ + "System.out.println(s);");
    public static final String TRANSFORM = "generators/Transform.java";
    public static final Problem PROBLEM = with();

    private Transforms() {}

    public static Problem with(String... files) {
        String transform = """
                String s = new Scanner(System.in).next();
                System.out.println("[" + s.toUpperCase().substring(0, stringent.algorithms.ZFunction.of(s).length) + "]");""";
        return ProblemLoader.load(
                "bracketed",
                TestPackages.bare(
                                Layout.SHAPE,
                                SHAPE,
                                TRANSFORM,
                                Programs.main(transform),
                                "generators/Undo.java",
                                RIGHT,
                                "data/sample/1.in",
                                "[WORD]\n",
                                Layout.REFERENCE,
                                RIGHT)
                        .withAll(TestPackages.files(files).asMap()));
    }

    public static SourceSet sources(String body) {
        return SourceSet.of(new SourceFile("Main.java", Programs.main(READ + body)));
    }

    public static Judgement judge(Problem problem, SourceSet sources) {
        return TestJudge.shared().judge(problem, sources, Progress.NONE);
    }

    public static Explanation explain(Problem problem, SourceSet sources) {
        return new Explainer(TestJudge.shared(), Duration.ofMinutes(2))
                .explain(problem, sources, judge(problem, sources), Explainer.NEVER_GIVE_WAY)
                .orElseThrow();
    }
}
