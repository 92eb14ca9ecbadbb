package stringent.web.submission;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.diagnosis.Diagnosis;
import stringent.explain.diagnosis.WrongTable;
import stringent.explain.stepping.WrongEntry;
import stringent.explain.weakness.Weakness;
import stringent.submission.HelpGiven;
import stringent.submission.SteppedRuns;
import stringent.submission.SubmissionView;

/** The inputs of an explanation that can be stepped through. Each is read from the view, and so is one that its viewer sees. */
enum StepLink {
    COUNTEREXAMPLE,
    TABLE,
    WEAKNESS;

    /** The names of those that a page offers. */
    static List<String> offeredIn(SubmissionView view) {
        HelpGiven help = view.help();
        return Arrays.stream(values())
                .filter(link -> help != null && help.level().allowsStepping())
                .filter(link -> link.input(view).filter(SteppedRuns::takes).isPresent())
                .map(StepLink::name)
                .toList();
    }

    Optional<String> input(SubmissionView view) {
        Optional<Explanation> explanation = Optional.ofNullable(view.explanation());
        return switch (this) {
            case COUNTEREXAMPLE -> explanation.map(Explanation::counterexample).map(Counterexample::input);
            case TABLE -> table(view).map(WrongTable::input);
            case WEAKNESS -> explanation.map(Explanation::weakness).map(Weakness::input);
        };
    }

    /** A step's number holds only for the input on which the table was found wrong. */
    static Optional<WrongEntry> wrongEntryOn(String input, SubmissionView view) {
        return table(view).filter(table -> table.input().equals(input)).map(WrongEntry::of);
    }

    private static Optional<WrongTable> table(SubmissionView view) {
        return Optional.ofNullable(view.explanation())
                .map(Explanation::diagnosis)
                .map(Diagnosis::table);
    }
}
