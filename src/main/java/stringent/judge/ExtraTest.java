package stringent.judge;

import java.util.Optional;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.problem.Problem;

/** Looks for one more test of the last group, made for the program at hand. Only one that the program fails counts. */
@FunctionalInterface
public interface ExtraTest {
    /** Other tests are named after files, so none has a slash. */
    String NAME = "extra/for-this-program";

    /**
     * A test that was found.
     *
     * @param input valid, and made of nothing secret, since it is shown
     * @param run of the unchanged program on it, in a fresh process
     * @param story why it fails, in plain sentences
     */
    record Failed(String input, RunSummary run, String story) {}

    /** Must give the same program the same result, however busy the machine is. Throws {@link JudgeFault}. */
    Optional<Failed> findFor(Judge judge, Problem problem, Program program);
}
