package stringent.shape.function;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.shape.Input;
import stringent.shape.function.Signature.Argument;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.InputWriter;

/** Reads the input and the outputs of a run back into the call that matters. Each method gives nothing if it cannot tell. */
public final class CallReader {
    private final Signature signature;
    private final List<Case> cases;

    public CallReader(Signature signature, String input) {
        this.signature = signature;
        this.cases = signature
                .shape()
                .read(signature.shape().tidy(input))
                .map(Input::cases)
                .orElse(List.of());
    }

    public Optional<Call> right(String output) {
        return cases.size() == 1 ? call(0, output, null) : Optional.empty();
    }

    /** Of several calls the first that differs, but a checker may allow a difference. */
    public Optional<Call> wrong(String output, String answer, boolean hasChecker) {
        if (cases.size() == 1) {
            return output.isEmpty() ? call(0, null, answer) : call(0, output, answer);
        }
        List<String> printed = output.lines().toList();
        List<String> wanted = answer.lines().toList();
        if (hasChecker || !hasLineForEachCall() || wanted.size() != cases.size() || printed.size() > cases.size()) {
            return Optional.empty();
        }
        return IntStream.range(0, cases.size())
                .filter(i -> i >= printed.size() || !words(printed.get(i)).equals(words(wanted.get(i))))
                .boxed()
                .findFirst()
                .flatMap(i -> call(i, i < printed.size() ? printed.get(i) : null, wanted.get(i)));
    }

    /** The results of the calls before the one that threw have been printed. */
    public Optional<Call> crashed(String output) {
        long returned = output.lines().count();
        return cases.size() == 1 || !hasLineForEachCall() || returned >= cases.size()
                ? stopped()
                : call((int) returned, null, null);
    }

    /** A program that is killed leaves no sign of how far it got. */
    public Optional<Call> stopped() {
        return cases.size() == 1 ? call(0, null, null) : Optional.empty();
    }

    private boolean hasLineForEachCall() {
        return signature.output().fillsOneLine(signature.result());
    }

    private Optional<Call> call(int index, @Nullable String output, @Nullable String answer) {
        Literals literals = new Literals();
        String text = signature.arguments().stream()
                .map(argument -> argument(argument, cases.get(index), literals))
                .collect(Collectors.joining(", ", signature.name() + "(", ")"));
        String returned = result(output, literals);
        String expected = result(answer, literals);
        // Two results that read alike differ in their spaces, which the outputs themselves show better.
        boolean readAlike = returned != null && returned.equals(expected) && !literals.anyWasCut();
        if ((output != null && returned == null) || (answer != null && expected == null) || readAlike) {
            return Optional.empty();
        }
        return Optional.of(new Call(text, returned, expected, index + 1, cases.size() == 1 && !literals.anyWasCut()));
    }

    private @Nullable String result(@Nullable String printed, Literals literals) {
        return Optional.ofNullable(printed)
                .flatMap(signature.output()::valueIn)
                .map(value -> literals.printed(
                        value,
                        signature.result(),
                        signature.printsRows() && signature.result().depth() == 1))
                .orElse(null);
    }

    private String argument(Argument argument, Case values, Literals literals) {
        Field field = argument.field();
        List<String> lines = InputWriter.textOf(signature.shape().layout(), field, values)
                .lines()
                .toList();
        return field.footprint()
                .lines()
                .map(count -> lines.subList(0, lines.size() - (count.end() == Count.End.TERMINATOR ? 1 : 0)))
                .map(items -> literals.sequence(items, line -> literals.given(line, argument.piece())))
                .orElseGet(() -> literals.given(lines.get(0), argument.piece()));
    }

    private static List<String> words(String line) {
        return List.of(line.strip().split("\\s+", -1));
    }
}
