package stringent.shape.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.shape.declaration.InputLayout;
import stringent.shape.function.Signature.Argument;
import stringent.shape.function.SignatureParser.Declared;
import stringent.shape.function.ValueType.Element;
import stringent.shape.kind.Field;
import stringent.shape.kind.Footprint;
import stringent.shape.kind.Footprint.Piece;

/**
 * Gives each parameter a field of the input: the one of its name, or else the next that is left. A length or a count is
 * passed only to a parameter of its name, and every other field must be passed.
 */
final class Binding {
    private final Setting signature;
    private final List<Field> fields;

    Binding(Setting signature, InputLayout layout) {
        this.signature = signature;
        this.fields = layout.fields();
    }

    List<Argument> bind(List<Declared> parameters) {
        List<Field> left = new ArrayList<>(fields);
        Map<Declared, Field> named = new HashMap<>();
        for (Declared parameter : parameters) {
            left.stream()
                    .filter(field -> field.name().equals(parameter.name()))
                    .findFirst()
                    .or(() -> left.stream()
                            .filter(field -> plain(field.name()).equals(plain(parameter.name())))
                            .findFirst())
                    .ifPresent(field -> named.put(parameter, field));
            left.remove(named.get(parameter));
        }
        left.removeIf(field -> field.announces().isPresent());
        List<Argument> arguments = new ArrayList<>();
        for (Declared parameter : parameters) {
            Field field = named.get(parameter);
            if (field == null && left.isEmpty()) {
                throw misfit("the shape has no field for the parameter %s".formatted(parameter.name()));
            }
            arguments.add(argument(parameter, field != null ? field : left.remove(0)));
        }
        if (!left.isEmpty()) {
            throw misfit("no parameter takes the field %s".formatted(left.get(0).name()));
        }
        return arguments;
    }

    private Argument argument(Declared parameter, Field field) {
        Footprint footprint = field.footprint();
        boolean takesWholeLines = footprint.piece() == Piece.WORDS
                && footprint.lines().isPresent()
                && parameter.type().equals(new ValueType(Element.STRING, 1));
        if (!takesWholeLines && !parameter.type().equals(typeOf(field))) {
            throw misfit("the parameter %s has the type %s, but the field %s needs %s"
                    .formatted(parameter.name(), parameter.writtenType(), field.name(), typeOf(field)));
        }
        return new Argument(
                parameter.name(), parameter.type(), field, takesWholeLines ? Piece.TEXT : footprint.piece());
    }

    private UserError misfit(String fault) {
        String fitting = fields.stream()
                .filter(field -> field.announces().isEmpty())
                .map(field -> typeOf(field) + " " + field.name().replace('-', '_'))
                .collect(Collectors.joining(", "));
        return signature.error("%s; parameters that fit the shape are (%s)".formatted(fault, fitting));
    }

    private static ValueType typeOf(Field field) {
        int depth = field.footprint().lines().isPresent() ? 1 : 0;
        return switch (field.footprint().piece()) {
            case NUMBER -> new ValueType(Element.INT, depth);
            case NUMBERS -> new ValueType(Element.INT, depth + 1);
            case WORD, TEXT -> new ValueType(Element.STRING, depth);
            case WORDS -> new ValueType(Element.STRING, depth + 1);
        };
    }

    /** A field may be called max-length, and its parameter maxLength. */
    private static String plain(String name) {
        return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }
}
