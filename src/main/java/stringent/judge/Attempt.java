package stringent.judge;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.inside.Channel;
import stringent.judge.bytecode.Facility;
import stringent.judge.compare.Difference;
import stringent.problem.Content;

/**
 * A run and what was made of its output. Like the run, it can be described only until its session runs again.
 *
 * @param answer null where the problem has none for this input
 */
record Attempt(Program program, Run run, @Nullable Content answer, Optional<Marker.Objection> objection) {

    Verdict verdict() {
        return objection.isPresent() ? Verdict.WA : run.verdict();
    }

    Outcome outcome(Duration referenceCpu) {
        Optional<Difference> at = objection.flatMap(Marker.Objection::difference);
        Excerpt expected = answer == null
                ? null
                : Excerpt.around(answer, at.map(Difference::inAnswer).orElse(-1L));
        Excerpt actual =
                Excerpt.around(run.output(), at.map(Difference::inOutput).orElse(-1L));
        RunMessages messages = new RunMessages(program, run, false);
        String message = verdict() == Verdict.AC ? "" : messages.describe();
        if (answer != null && objection.isPresent()) {
            message = describe(objection.get(), answer);
        }
        return new Outcome(
                verdict(),
                run.cpu(),
                referenceCpu,
                expected,
                actual,
                run.note(Channel.STDERR),
                messages.crash().orElse(null),
                message);
    }

    private String describe(Marker.Objection objection, Content answer) {
        Content output = run.output();
        boolean isBlank = OutputHints.isBlank(output);
        Optional<String> hint = isBlank ? Optional.of(printedNothing()) : OutputHints.find(answer, output);
        if (objection.difference().isEmpty()) {
            return "The checker rejected the output" + (objection.note().isEmpty() ? "." : ": " + objection.note())
                    + hint.map(text -> "\n" + text).orElse("");
        }
        Optional<String> contrast =
                objection.difference().filter(unused -> !isBlank).flatMap(at -> Contrast.of(answer, output, at));
        return hint.orElse("The output differs from the answer.")
                + contrast.map(text -> "\n" + text).orElse("");
    }

    private String printedNothing() {
        return program.facilities().contains(Facility.OUTPUT_BUFFER)
                ? "The program printed nothing. If it uses a PrintWriter or BufferedWriter, flush that before the end."
                : "The program printed nothing.";
    }
}
