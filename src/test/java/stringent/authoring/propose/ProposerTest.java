package stringent.authoring.propose;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.problem;

import org.junit.jupiter.api.Test;
import stringent.authoring.verify.VerifyProgress;
import stringent.judge.TestJudge;

class ProposerTest {
    private static String printing(String expression) {
        return "class A { public static void main(String[] a) { String s = new java.util.Scanner(System.in).nextLine();"
                + " System.out.println(" + expression + "); } }";
    }

    private static ShapeProposal propose(String... files) {
        return new Proposer(TestJudge.shared(), problem(files), VerifyProgress.NONE).propose();
    }

    @Test
    void solutionsThatDisagreeShowThePromiseThatTheShapeMisses() {
        ShapeProposal proposal = propose(
                "data/secret/1.in",
                "()\n",
                "data/secret/1.ans",
                "1\n",
                "data/secret/2.in",
                "(())\n",
                "data/secret/2.ans",
                "2\n",
                "submissions/accepted/Reference.java",
                printing("s.length() / 2"),
                "submissions/accepted/Opens.java",
                printing("s.replace(\")\", \"\").length()"),
                "submissions/accepted/Wrong.java",
                printing("1"));

        assertThat(proposal.isContradicted()).isTrue();
        assertThat(proposal.tryouts())
                .extracting(Tryout::result)
                .containsExactly(Tryout.Result.PASSES, Tryout.Result.DISAGREES, Tryout.Result.UNUSABLE);
        assertThat(proposal.tryouts().get(1))
                .extracting(Tryout::input, Tryout::expected, Tryout::actual)
                .containsExactly("((\n", "1\n", "2\n");
    }

    @Test
    void roundingIsTakenBackWhereItCrashesTheSolution() {
        ShapeProposal proposal = propose(
                "data/secret/1.in",
                "abab\n",
                "data/secret/1.ans",
                "b\n",
                "data/secret/2.in",
                "a".repeat(20) + "\n",
                "data/secret/2.ans",
                "a\n",
                "submissions/accepted/Fourth.java",
                printing("s.charAt(3)"));

        assertThat(proposal.isSound()).isTrue();
        assertThat(proposal.shape()).contains("length: 4..20");
    }

    @Test
    void spacesThatTheAnswersDependOnAreKept() {
        ShapeProposal proposal = propose(
                "data/secret/1.in",
                "a b \n",
                "data/secret/1.ans",
                "4\n",
                "data/secret/2.in",
                "b\n",
                "data/secret/2.ans",
                "1\n",
                "submissions/accepted/Length.java",
                printing("s.length()"));

        assertThat(proposal.isSound()).isTrue();
        assertThat(proposal.shape()).contains("spaces: anywhere");
        assertThat(proposal.neatened()).isZero();
    }
}
