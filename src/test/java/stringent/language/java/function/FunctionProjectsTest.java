package stringent.language.java.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.language.java.function.Functions.solution;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.judge.JudgeOptions;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.language.CompileError;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

/** A function among several files. */
class FunctionProjectsTest {
    private static final String LENGTH = "int length(String s)";
    private static final Problem PROBLEM = Functions.problem(TestPackages.SHAPE, LENGTH, "return s.length();");
    private static final SourceFile TEMPLATE =
            new SourceFile("Main.java", Programs.main("System.out.println(\"Hello\");"));

    private static Program compile(SourceFile... files) {
        return TestJudge.shared().compile(PROBLEM, new SourceSet(List.of(files)), JudgeOptions.ORDINARY);
    }

    @Test
    void twoSolutionsAreNotChosenBetween() {
        String right = solution(LENGTH, "return s.length();");

        assertThatThrownBy(() -> compile(
                        new SourceFile("draft/Solution.java", "package draft;" + right),
                        new SourceFile("kmp/Solution.java", "package kmp;" + right)))
                .isInstanceOf(CompileError.class)
                .hasMessageContaining("Each of draft.Solution, kmp.Solution");
    }

    @Test
    void aTemplateMainDoesNotHideAMisspeltMethod() {
        assertThatThrownBy(() -> compile(
                        TEMPLATE, new SourceFile("Solution.java", solution("int lenght(String s)", "return 0;"))))
                .isInstanceOf(CompileError.class)
                .hasMessageContaining("needs the method " + LENGTH);
    }

    @Test
    void aTemplateMainDoesNotCostTheUsualImports() {
        assertThat(compile(TEMPLATE, new SourceFile("Solution.java", solution(LENGTH, "return List.of(s).size();")))
                        .entryPoint())
                .isEqualTo("Solution");
    }

    @Test
    void anInheritedMisfitIsShownInItsOwnFile() {
        assertThatThrownBy(() -> compile(
                        new SourceFile("Solution.java", "class Solution extends Base {}"),
                        new SourceFile("Base.java", "class Base {\nlong length(String s) { return 0; } }")))
                .isInstanceOfSatisfying(
                        CompileError.class,
                        error -> assertThat(error.diagnostics())
                                .extracting(at -> at.file() + ":" + at.line())
                                .containsExactly("Base.java:2"));
    }
}
