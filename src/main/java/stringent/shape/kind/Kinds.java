package stringent.shape.kind;

import java.util.List;
import java.util.function.Function;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.kind.rows.RowsParser;

/** Tells from its keys which kind a field is. */
public final class Kinds {
    public static final String EXAMPLE = "{letters: a-z, length: 1..1000}";

    /** A field is of the first kind whose first key it has. */
    private record Kind(String noun, List<String> keys, Function<FieldDeclaration, Field> parser) {}

    private static final Kind STRING = new Kind("a single string", StringField.KEYS, StringField::parse);

    private static final List<Kind> KINDS = List.of(
            new Kind("a length", List.of("length-of"), MeasureField::parse),
            new Kind("a count", List.of("count-of"), MeasureField::parse),
            new Kind("a height", List.of("height-of"), MeasureField::parse),
            new Kind("a width", List.of("width-of"), MeasureField::parse),
            new Kind("a number", NumberField.KEYS, NumberField::parse),
            new Kind("a table of rows", RowsParser.ROW_KEYS, RowsParser::rows),
            new Kind("a list of commands", RowsParser.COMMAND_KEYS, RowsParser::commands),
            new Kind("a grid", GridField.KEYS, GridField::parse),
            new Kind("a list", ListField.KEYS, ListField::parse),
            STRING);

    private Kinds() {}

    public static Field parse(FieldDeclaration field) {
        if (!field.name().matches("\\p{L}[\\p{L}\\d_-]{0,39}")) {
            throw field.error("\"" + field.name() + "\" cannot name a field; write a word such as text or n");
        }
        field.setting()
                .requireMap(field.name() + ": " + EXAMPLE)
                .allowOnly(KINDS.stream()
                        .flatMap(kind -> kind.keys.stream())
                        .distinct()
                        .toList());
        Kind kind = KINDS.stream()
                .filter(each -> field.has(each.keys.get(0)))
                .findFirst()
                .orElse(STRING);
        field.allowOnly(kind.noun, kind.keys);
        return kind.parser.apply(field);
    }
}
