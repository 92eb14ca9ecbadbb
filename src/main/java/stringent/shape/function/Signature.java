package stringent.shape.function;

import java.util.List;
import stringent.files.UserError;
import stringent.shape.Shape;
import stringent.shape.declaration.InputLayout.Framing;
import stringent.shape.kind.Field;
import stringent.shape.kind.Footprint.Piece;

/**
 * The function that solves one case of a shape. It says nothing of how a language calls it. docs/functions.md gives the
 * syntax.
 *
 * @param declared as its author wrote it, such as {@code int[] zFunction(String s)}
 * @param output how a result is printed, so that the tests' answers serve functions and whole programs alike
 */
public record Signature(
        String declared, String name, List<Argument> arguments, ValueType result, OutputForm output, Shape shape) {
    /**
     * A parameter, and the field of the input that it is given.
     *
     * @param piece that of the field's footprint, unless the parameter takes whole lines in place of their words
     */
    public record Argument(String name, ValueType type, Field field, Piece piece) {}

    public Signature {
        arguments = List.copyOf(arguments);
    }

    /** Whether the line breaks in a printed result say where its rows, or its strings, end. */
    public boolean printsRows() {
        return result.depth() == 2
                || (result.element() == ValueType.Element.STRING
                        && output.template().contains("{lines}"));
    }

    /** Whether an output is one result alone, so that each empty line in it is an empty row. */
    public boolean printsNothingElse() {
        return shape.layout().cases().framing() == Framing.SINGLE
                && output.template().matches(".(value|lines).");
    }

    /**
     * Reads the text of a {@code function.yaml}.
     *
     * @throws UserError with the file name, the line and what to write there
     */
    public static Signature parse(String yaml, String fileName, Shape shape) {
        return SignatureParser.parse(yaml, fileName, shape);
    }
}
