package stringent.language.java.function;

import stringent.files.Content;
import stringent.judge.JudgeOptions;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

/** Short ways to make a problem that takes a function, and to try one on it. */
public final class Functions {
    private Functions() {}

    /** Its reference is a function too, with this body. */
    public static Problem problem(String shape, String signature, String body, String... moreFiles) {
        return ProblemLoader.load(
                "echo",
                TestPackages.bare(
                                Layout.SHAPE, shape,
                                Layout.FUNCTION, signature,
                                Layout.REFERENCE,
                                        solution(
                                                signature
                                                        .replaceFirst("signature: ", "")
                                                        .lines()
                                                        .findFirst()
                                                        .orElseThrow(),
                                                body))
                        .withAll(TestPackages.files(moreFiles).asMap()));
    }

    /** The method is declared on line 2, and its body is line 3. */
    public static String solution(String declaration, String body) {
        return "class Solution {\n" + declaration + " {\n" + body + "\n}\n}\n";
    }

    public static Program compile(Problem problem, String source) {
        return TestJudge.shared().compile(problem, SourceSet.of(new SourceFile("", source)), JudgeOptions.ORDINARY);
    }

    public static Trial trial(Problem problem, String source) {
        return TestJudge.shared().trial(problem, compile(problem, source));
    }

    public static RunSummary run(Problem problem, String source, String input) {
        try (Trial trial = trial(problem, source)) {
            return trial.run(Content.of(input));
        }
    }
}
