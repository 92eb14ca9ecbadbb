package stringent.authoring.verify;

import java.util.function.Predicate;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.TestResult;
import stringent.judge.suite.TestCase;
import stringent.language.Program;
import stringent.problem.Problem;
import stringent.problem.Solution;

/** One of a problem's own solutions, compiled and ready to be judged in as many ways as the checks need. */
record Candidate(Judge judge, Problem problem, Solution solution, Program program) {

    Judgement judged(JudgeOptions options) {
        return judge.judge(problem, program, options, Progress.NONE);
    }

    static String nameOf(TestResult test) {
        return test.group() + "/" + test.name();
    }

    static String nameOf(TestCase test) {
        return test.group() + "/" + test.name();
    }

    static Predicate<TestCase> sameAs(TestResult result) {
        return test -> nameOf(test).equals(nameOf(result));
    }
}
