package stringent.judge;

import java.util.Optional;
import stringent.files.Content;
import stringent.judge.compare.Contrast;
import stringent.judge.compare.Objection;
import stringent.language.Run;
import stringent.shape.function.Call;
import stringent.shape.function.CallReader;
import stringent.shape.function.Signature;

/** Shows the run of a function as the call that it was. */
final class CallView {
    /** A search makes thousands of quick runs, and of the long ones only the last, which is fresh, is read. */
    private static final int MOST_BYTES_IF_QUICK = 4 << 10;

    private static final int MOST_BYTES = 16 << 20;

    private CallView() {}

    static Optional<Call> of(Signature signature, MarkedRun marked, boolean fresh) {
        Content input = marked.input();
        Run run = marked.run();
        Content answer = marked.answer();
        Optional<Objection> objection = marked.objection();
        int most = fresh ? MOST_BYTES : MOST_BYTES_IF_QUICK;
        if (input.isLargerThan(most)
                || run.output().isLargerThan(most)
                || (answer != null && answer.isLargerThan(most))) {
            return Optional.empty();
        }
        CallReader calls = new CallReader(signature, input.text());
        if (run.trouble().isPresent()) {
            return run.crash(false).isPresent() ? calls.crashed(run.output().text()) : calls.stopped();
        }
        return answer != null && objection.isPresent()
                ? calls.wrong(
                        run.output().text(),
                        answer.text(),
                        objection.get().difference().isEmpty())
                : calls.right(run.output().text());
    }

    /** Why the result is wrong. Advice on how to print would be out of place. */
    static String describe(Call call, Objection objection, Content answer, Content output) {
        String detail = objection.note();
        if (call.returned() == null) {
            detail = "It ended the program. Return the answer, and do not call exit.";
        } else if (!call.whole() && call.number() == 1) {
            detail = objection
                    .difference()
                    .flatMap(at -> Contrast.of(answer, output, at))
                    .orElse(detail);
        } else if (call.number() > 1) {
            detail = "That was call %d on this input. Static fields keep their values from one call to the next."
                    .formatted(call.number());
        }
        return (call.sentence() + "\n" + detail).strip();
    }
}
