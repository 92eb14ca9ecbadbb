package stringent.judge.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;
import stringent.files.Content;
import stringent.problem.Comparison;

/** Holds an output against an answer token by token, in one pass and constant memory. */
public final class TokenComparer {
    private static final int MAX_NUMBER_CHARS = 1000;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

    private final Comparison rules;
    private final Bytes answer;
    private final Bytes output;
    private final boolean tolerant;
    private final StringBuilder answerToken = new StringBuilder();
    private final StringBuilder outputToken = new StringBuilder();

    private TokenComparer(Comparison rules, InputStream answer, InputStream output) {
        this.rules = rules;
        this.answer = new Bytes(answer);
        this.output = new Bytes(output);
        this.tolerant = rules.absoluteTolerance().isPresent()
                || rules.relativeTolerance().isPresent();
    }

    /** Empty if the output is right. */
    public static Optional<Difference> compare(Comparison rules, Content answer, Content output) {
        try (InputStream answerBytes = answer.open();
                InputStream outputBytes = output.open()) {
            return new TokenComparer(rules, answerBytes, outputBytes).firstDifference();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Difference> firstDifference() throws IOException {
        while (true) {
            answer.skipEqualTokens(output);
            if (!passSpace()) {
                return Optional.of(here());
            }
            if (!answer.inToken() || !output.inToken()) {
                return answer.peek() == output.peek() ? Optional.empty() : Optional.of(here());
            }
            Optional<Difference> difference = passToken();
            if (difference.isPresent()) {
                return difference;
            }
        }
    }

    private boolean passSpace() throws IOException {
        if (!rules.spaceChangeSensitive()) {
            answer.skipSpace();
            output.skipSpace();
            return true;
        }
        while (Bytes.isSpace(answer.peek()) && answer.peek() == output.peek()) {
            answer.advance();
            output.advance();
        }
        return !Bytes.isSpace(answer.peek()) && !Bytes.isSpace(output.peek());
    }

    private Optional<Difference> passToken() throws IOException {
        answerToken.setLength(0);
        outputToken.setLength(0);
        while (answer.inToken() && fold(answer.peek()) == fold(output.peek())) {
            take(answer, answerToken);
            take(output, outputToken);
        }
        if (!answer.inToken() && !output.inToken()) {
            return Optional.empty();
        }
        Difference difference = here();
        return tolerant && closeEnough() ? Optional.empty() : Optional.of(difference);
    }

    private void take(Bytes from, StringBuilder token) throws IOException {
        if (tolerant && token.length() <= MAX_NUMBER_CHARS) {
            token.append((char) from.peek());
        }
        from.advance();
    }

    private boolean closeEnough() throws IOException {
        double expected = number(answer, answerToken);
        double error = Math.abs(number(output, outputToken) - expected);
        return Double.isFinite(error)
                && (error <= rules.absoluteTolerance().orElse(-1)
                        || (rules.relativeTolerance().isPresent()
                                && error <= rules.relativeTolerance().getAsDouble() * Math.abs(expected)));
    }

    /** Takes the rest of the token. Not a number, unless it is one as the format defines them. */
    private double number(Bytes from, StringBuilder token) throws IOException {
        while (from.inToken()) {
            take(from, token);
        }
        boolean numeric =
                token.length() <= MAX_NUMBER_CHARS && NUMBER.matcher(token).matches();
        return numeric ? Double.parseDouble(token.toString()) : Double.NaN;
    }

    private int fold(int b) {
        return !rules.caseSensitive() && b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b;
    }

    private Difference here() {
        return new Difference(answer.offset(), output.offset());
    }
}
