package stringent.language.java.bytecode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.shape.declaration.Quantity;
import stringent.shape.function.Signature;
import stringent.shape.function.Signature.Argument;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;
import stringent.shape.kind.Footprint;

/** Writes the lines of a signature's shape in the notation of the confined {@code CaseReader}. */
final class ReadingPlan {
    private ReadingPlan() {}

    static String of(Signature signature) {
        return signature.shape().layout().lines().stream()
                .map(line -> lineOf(line, signature))
                .collect(Collectors.joining("\n"));
    }

    private static String lineOf(List<Field> line, Signature signature) {
        Field first = line.get(0);
        List<Field> fields = signature.shape().layout().fields();
        return line.stream()
                .map(field -> codeOf(field, signature))
                .collect(Collectors.joining(
                        "",
                        mayBeginBlank(first.footprint()) ? "?" : "",
                        first.footprint()
                                .lines()
                                .map(count -> " " + endOf(first, count, fields))
                                .orElse("")));
    }

    /** A list that has no items is only its terminator, and if that is an empty line, a whole case may be one. */
    private static boolean mayBeginBlank(Footprint footprint) {
        return footprint.mayBeBlank()
                || footprint
                        .lines()
                        .filter(count -> count.end() == Count.End.TERMINATOR && count.mayBeginWith(""))
                        .isPresent();
    }

    private static String codeOf(Field field, Signature signature) {
        Footprint.Piece piece = signature.arguments().stream()
                .filter(argument -> argument.field().equals(field))
                .map(Argument::piece)
                .findFirst()
                .orElse(field.footprint().piece());
        return switch (piece) {
            case NUMBER -> "n";
            case WORD -> "s";
            case TEXT -> "r";
            case NUMBERS -> "N";
            case WORDS -> "S";
        };
    }

    private static String endOf(Field field, Count count, List<Field> fields) {
        Optional<Quantity> announced = Optional.of(Quantity.countOf(field.name()));
        return switch (count.end()) {
            case ANNOUNCED ->
                "field "
                        + IntStream.range(0, fields.size())
                                .filter(i -> fields.get(i).announces().equals(announced))
                                .findFirst()
                                .orElseThrow();
            case FIXED -> "fixed " + count.range().max();
            case TERMINATOR -> "until " + count.terminator();
            case END_OF_INPUT, END_OF_LINE -> "all";
        };
    }
}
