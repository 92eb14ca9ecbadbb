package stringent.shape.declaration;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stringent.files.Setting;
import stringent.files.Typos;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.kind.Field;

/** Checks what one field says about others, once all have been read. */
public record References(FieldDeclaration declaration, List<Field> fields) {
    /** The field that a key names, if the key is there. {@code noun} says which fields are {@code fit}. */
    public Optional<Field> target(String key, String noun, Predicate<Field> fit) {
        return declaration.find(key).map(reference -> {
            List<Field> candidates = fields.stream()
                    .filter(field -> fit.test(field) && !field.name().equals(declaration.name()))
                    .toList();
            String name = reference.requiredText();
            return candidates.stream()
                    .filter(field -> field.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> reference.error("%s must name %s, and \"%s\" is none; %s"
                            .formatted(key, noun, name, advice(key, name, candidates))));
        });
    }

    private static String advice(String key, String name, List<Field> candidates) {
        return candidates.isEmpty()
                ? "add one, or remove " + key
                : Typos.suggest(name, candidates.stream().map(Field::name).toList());
    }

    /** The string, list or grid from which tests derive this field. */
    public void checkLike(String noun, Predicate<Field> fit) {
        target("like", noun, field -> fit.test(field) && field.contents().isPresent())
                .filter(target -> target.contents().orElseThrow().like() != null)
                .ifPresent(target -> {
                    throw declaration
                            .get("like")
                            .error(target.name()
                                    + " is itself like another string; let both be like one that has no like");
                });
    }

    public void checkLike() {
        checkLike("another single string, a list or a grid", field -> true);
    }

    /** The bound must leave room for {@code least}, and have no bound itself, so that one pass can enforce them all. */
    public void checkBound(String key, Field bound, Dimension dimension, int least) {
        Setting reference = declaration.get(key);
        if (least > bound.range(dimension).orElseThrow().min()) {
            throw reference.error((dimension == Dimension.COUNT
                            ? "%s may have too few items for that; let their number start at %s"
                            : "%s may be too short for that; let its length start at %s")
                    .formatted(bound.name(), least));
        }
        if (key.startsWith("no-") && !bound.bounds().isEmpty()) {
            throw reference.error("%s is itself bounded; name one that has no %s".formatted(bound.name(), key));
        }
    }

    public Field field(String name) {
        return InputLayout.named(fields, name);
    }
}
