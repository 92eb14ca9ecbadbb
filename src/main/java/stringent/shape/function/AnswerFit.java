package stringent.shape.function;

import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import stringent.shape.declaration.InputLayout.Framing;
import stringent.shape.function.ValueType.Element;

/** Tells whether a function of some signature could give a test's answer at all. */
public final class AnswerFit {
    private static final int MOST_QUOTED = 40;

    private AnswerFit() {}

    /** The first part of the answer that none could, cut short. Cases are told apart only if each has one line. */
    public static Optional<String> misfit(Signature signature, String answer) {
        boolean single = signature.shape().layout().cases().framing() == Framing.SINGLE;
        if (!single && !signature.output().fillsOneLine(signature.result())) {
            return Optional.empty();
        }
        return (single ? List.of(answer) : answer.stripTrailing().lines().toList())
                .stream()
                        .flatMap(printed -> signature
                                .output()
                                .valueIn(printed)
                                .map(value -> misfit(signature.result(), value.strip()))
                                .orElse(Optional.of(printed.strip()))
                                .stream())
                        .findFirst()
                        .map(part -> part.length() > MOST_QUOTED ? part.substring(0, MOST_QUOTED) + "…" : part);
    }

    private static Optional<String> misfit(ValueType type, String value) {
        if (type.depth() == 0) {
            return Optional.of(value).filter(word -> !isA(type.element(), word));
        }
        for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (!isA(type.element(), word)) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    private static boolean isA(Element element, String word) {
        try {
            return switch (element) {
                case INT -> (int) Long.parseLong(word) == Long.parseLong(word);
                case LONG -> String.valueOf(Long.parseLong(word)).equals(word);
                case REAL -> Double.isFinite(Double.parseDouble(word));
                case BOOLEAN -> word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false");
                case STRING -> !word.equals(OutputForm.NULL);
            };
        } catch (NumberFormatException notOne) {
            return false;
        }
    }
}
