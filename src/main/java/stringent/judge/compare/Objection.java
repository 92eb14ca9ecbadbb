package stringent.judge.compare;

import java.util.Optional;
import stringent.files.Content;
import stringent.language.Program;

/**
 * Why an output is wrong.
 *
 * @param difference absent with a checker, where the answer is only one of the right ones
 * @param note what the checker has to say to the student
 */
public record Objection(Optional<Difference> difference, String note) {
    /** In plain sentences, for a test that may be shown. */
    public String describe(Program program, Content answer, Content output) {
        boolean isBlank = OutputHints.isBlank(output);
        Optional<String> hint = isBlank
                ? Optional.of(printedNothing(program))
                : OutputHints.find(answer, output, program.errorStream());
        if (difference.isEmpty()) {
            return "The checker rejected the output" + (note.isEmpty() ? "." : ": " + note)
                    + hint.map(text -> "\n" + text).orElse("");
        }
        Optional<String> contrast =
                difference.filter(unused -> !isBlank).flatMap(at -> Contrast.of(answer, output, at));
        return hint.orElse("The output differs from the answer.")
                + contrast.map(text -> "\n" + text).orElse("");
    }

    private static String printedNothing(Program program) {
        return "The program printed nothing."
                + program.whyItMayPrintNothing().map(advice -> " " + advice).orElse("");
    }
}
