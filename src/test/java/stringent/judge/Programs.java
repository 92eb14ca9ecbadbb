package stringent.judge;

import stringent.files.Content;
import stringent.language.Build;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.Trust;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

/** A problem that takes no time to judge, and short ways to write programs for it. The task: print a word's length. */
public final class Programs {
    public static final String SOLVE = "System.out.println(new Scanner(System.in).next().length());";
    public static final String SECRET_WORD = "confidential";
    public static final Problem LENGTH = length("");

    private Programs() {}

    /** Three public tests worth 30 points, then two secret ones that need them. */
    public static Problem length(String limits, String... moreFiles) {
        var files = TestPackages.bare(
                        "problem.yaml", TestPackages.MANIFEST + limits,
                        "data/sample/1.in", "abc\n",
                        "data/sample/1.ans", "3\n",
                        "data/secret/small/test_group.yaml", "max_score: 30\n",
                        "data/secret/small/1.in", "a\n",
                        "data/secret/small/1.ans", "1\n",
                        "data/secret/small/2.in", "abcde\n",
                        "data/secret/small/2.ans", "5\n",
                        "data/secret/typical/test_group.yaml", "max_score: 70\nrequire_pass: secret/small\n",
                        "data/secret/typical/1.in", SECRET_WORD + "\n",
                        "data/secret/typical/1.ans", "12\n",
                        "data/secret/typical/2.in", "abcdefg\n",
                        "data/secret/typical/2.ans", "7\n")
                .withAll(TestPackages.files(moreFiles).asMap());
        return ProblemLoader.load("length", files);
    }

    /** A program whose main has this body, which begins on line 4. */
    public static String main(String body) {
        return main(body, "");
    }

    public static String main(String body, String members) {
        return "import java.io.*; import java.util.*;\npublic class Main {\n"
                + "public static void main(String[] args) throws Throwable {\n" + body + "\n}\n" + members + "\n}\n";
    }

    public static Judgement judge(String source) {
        return judge(LENGTH, source);
    }

    public static Judgement judge(Problem problem, String source) {
        return judge(problem, new SourceFile("Main.java", source));
    }

    public static Judgement judge(Problem problem, SourceFile file) {
        return TestJudge.shared().judge(problem, SourceSet.of(file), Progress.NONE);
    }

    public static Trial trial(Problem problem, String source) {
        return TestJudge.shared()
                .trial(
                        problem,
                        TestJudge.shared().compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", source))));
    }

    /** One run in a fresh JVM, with no answer to compare with. */
    public static RunSummary run(Problem problem, String source, String input) {
        try (Trial trial = trial(problem, source)) {
            return trial.runFresh(Content.of(input));
        }
    }

    public static int jdk() {
        return Integer.parseInt(
                TestJudge.shared().languages().standard().version().replaceFirst("\\D.*", ""));
    }
}
