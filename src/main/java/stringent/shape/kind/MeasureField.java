package stringent.shape.kind;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;

/**
 * A number that announces a length or a count of another field. It has no value of its own in a case.
 *
 * @param key the one by which it was declared, such as {@code length-of}
 */
public record MeasureField(String name, String key, Quantity of) implements Field {
    static Field parse(FieldDeclaration field) {
        String key = field.setting().entries().keySet().iterator().next();
        String target = field.get(key).requiredText();
        boolean isCount = key.equals("count-of") || key.equals("height-of");
        return new MeasureField(field.name(), key, isCount ? Quantity.countOf(target) : Quantity.lengthOf(target));
    }

    @Override
    public void checkReferences(References references) {
        String noun = switch (key) {
            case "length-of" -> "another single string, a sequence or a list of equal-length";
            case "count-of" -> "a list, rows or commands";
            default -> "a grid";
        };
        references.target(key, noun, field -> field.range(of.dimension()).isPresent());
    }

    @Override
    public List<String> constraints(InputLayout layout) {
        return List.of("%s is %s.".formatted(name, layout.nameOf(of)));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return Optional.empty();
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        throw new IllegalArgumentException("ask " + of.field() + " instead");
    }

    @Override
    public Optional<Quantity> announces() {
        return Optional.of(of);
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        Place place = in.cursor().place();
        int value = in.cursor().number(name, in.layout().range(of));
        in.announce(of, new InputReader.Seen(value, place));
        in.report(Quantity.valueOf(name), value, place);
        in.cursor().expect(ending);
    }

    @Override
    public void check(InputReader in) throws Refusal {
        InputReader.Seen own = in.found(Quantity.valueOf(name));
        int actual = in.found(of).value();
        if (own.value() != actual) {
            throw own.place()
                    .refuse("%s is %s, but %s is %s"
                            .formatted(name, own.value(), in.layout().nameOf(of), actual));
        }
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        out.append(Integer.toString(out.layout().measure(of, values)) + ending);
    }

    @Override
    public Footprint footprint() {
        return Footprint.NUMBER;
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        source.give(
                of,
                "number(%s, %s)"
                        .formatted(
                                ValidatorSource.quoted(ending),
                                ValidatorSource.bounds(source.layout().range(of))));
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return text.matches("[1-9]\\d*")
                || fields.stream()
                        .filter(field -> field.name().equals(of.field()))
                        .flatMap(field -> field.range(of.dimension()).stream())
                        .anyMatch(range -> text.equals("0") && range.contains(0));
    }

    @Override
    public Optional<String> describe(Case values) {
        return Optional.empty();
    }
}
