package stringent.judge.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalDouble;
import stringent.files.Content;
import stringent.problem.Comparison;
import stringent.shape.function.Signature;
import stringent.shape.function.ValueType;

/**
 * Holds what was printed of a function's result against an answer. A program may break its lines where it likes, but a
 * function's rows are part of what it returned; and it has no say in how many digits of a double are printed.
 */
final class ResultComparer {
    private static final OptionalDouble USUAL_TOLERANCE = OptionalDouble.of(1e-6);

    private final Signature signature;

    ResultComparer(Signature signature) {
        this.signature = signature;
    }

    /** Empty if the result is right. */
    Optional<Difference> compare(Comparison rules, Content answer, Content output) {
        return TokenComparer.compare(withTolerance(rules), answer, output)
                .or(() -> signature.printsRows() ? inRows(answer, output) : Optional.empty());
    }

    private Comparison withTolerance(Comparison rules) {
        boolean stated = rules.absoluteTolerance().isPresent()
                || rules.relativeTolerance().isPresent();
        return stated || signature.result().element() != ValueType.Element.REAL
                ? rules
                : new Comparison(
                        rules.caseSensitive(),
                        rules.spaceChangeSensitive(),
                        USUAL_TOLERANCE,
                        USUAL_TOLERANCE,
                        rules.args());
    }

    /** The first token that is in another row. The tokens themselves agree. */
    private Optional<Difference> inRows(Content answer, Content output) {
        int mostBreaks = signature.printsNothingElse() ? Integer.MAX_VALUE : 1;
        try (InputStream answerBytes = answer.open();
                InputStream outputBytes = output.open()) {
            Bytes wanted = new Bytes(answerBytes);
            Bytes found = new Bytes(outputBytes);
            for (int start = 1; ; start = 0) {
                int wantedBreaks = Math.min(mostBreaks, start + passSpace(wanted));
                int foundBreaks = Math.min(mostBreaks, start + passSpace(found));
                if (!wanted.inToken()) {
                    return Optional.empty();
                }
                if (wantedBreaks != foundBreaks) {
                    return Optional.of(new Difference(wanted.offset(), found.offset()));
                }
                passToken(wanted);
                passToken(found);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns how many line breaks it passed. */
    private static int passSpace(Bytes bytes) throws IOException {
        int breaks = 0;
        for (; Bytes.isSpace(bytes.peek()); bytes.advance()) {
            breaks += bytes.peek() == '\n' ? 1 : 0;
        }
        return breaks;
    }

    private static void passToken(Bytes bytes) throws IOException {
        while (bytes.inToken()) {
            bytes.advance();
        }
    }
}
