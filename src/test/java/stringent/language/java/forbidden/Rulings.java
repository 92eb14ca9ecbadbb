package stringent.language.java.forbidden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import stringent.judge.JudgeOptions;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.language.CompileError;
import stringent.language.Diagnostic;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.java.jvm.Jdk;
import stringent.problem.Problem;

/** Has the real judge compile pieces of a class under a rule. */
final class Rulings {
    private static final String MARK = "// breach";
    private static final String START = "import java.io.*; import java.util.*; import java.util.function.*;"
            + " import java.util.stream.*; public class Main { public static void main(String[] args) {} ";

    private Rulings() {}

    /** The lines that end in {@code // breach} must be accused, and no other. */
    static void assertBreaches(String rule, String members) {
        List<String> lines = members.lines().toList();
        List<String> marked = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith(MARK))
                .mapToObj(i -> (i + 1) + ": " + lines.get(i).strip())
                .toList();
        List<Diagnostic> found = diagnostics(rule, members);
        assertThat(found).allSatisfy(each -> assertThat(each.message()).contains("forbidden"));
        assertThat(found.stream()
                        .map(each ->
                                each.line() + ": " + lines.get(each.line() - 1).strip())
                        .distinct())
                .containsExactlyElementsOf(marked);
    }

    static List<Diagnostic> diagnostics(String rule, String members) {
        return diagnostics(rule, Programs.LENGTH, new SourceFile("Main.java", START + members + "}"));
    }

    static List<Diagnostic> diagnostics(String rule, Problem problem, SourceFile... files) {
        JudgeOptions options = JudgeOptions.ORDINARY.withForbidden(
                new RuleReader(JdkClasses.of(Jdk.at(TestJudge.settings().jdk()))).read(rule));
        try {
            TestJudge.shared().compile(problem, new SourceSet(List.of(files)), options);
            return List.of();
        } catch (CompileError e) {
            assertThat(e.diagnostics()).as(e.getMessage()).isNotEmpty();
            return e.diagnostics();
        }
    }
}
