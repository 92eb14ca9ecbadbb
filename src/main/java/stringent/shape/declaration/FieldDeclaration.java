package stringent.shape.declaration;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.shape.form.TextForm;
import stringent.shape.kind.Field;

/**
 * What the file says of one field, and where the field stands.
 *
 * @param above the fields that are read before it
 * @param isLast whether nothing in the input can follow it
 */
public record FieldDeclaration(
        Setting setting, int generator, List<Field> above, boolean startsLine, boolean endsLine, boolean isLast) {
    public String name() {
        return setting.key();
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public Optional<Setting> find(String key) {
        return Optional.ofNullable(setting.entries().get(key));
    }

    /** For a key that it has. */
    public Setting get(String key) {
        return find(key).orElseThrow();
    }

    public @Nullable String text(String key) {
        return find(key).map(Setting::requiredText).orElse(null);
    }

    public boolean flag(String key) {
        return find(key).map(Setting::flag).orElse(false);
    }

    /** The declaration of a part of this field. */
    public FieldDeclaration part(Setting part) {
        return new FieldDeclaration(part, generator, above, false, false, false);
    }

    public UserError error(String fault) {
        return setting.error(fault);
    }

    public void allowOnly(String noun, List<String> allowed) {
        for (Setting key : setting.entries().values()) {
            if (!allowed.contains(key.key())) {
                throw key.error(noun + " takes no " + key.key() + "; write only " + String.join(", ", allowed));
            }
        }
    }

    public void refuse(String noun, List<String> keys) {
        for (String key : keys) {
            if (has(key)) {
                throw get(key).error("%s takes no %s; remove it".formatted(noun, key));
            }
        }
    }

    public void requireOwnLines(String noun) {
        if (!startsLine || !endsLine) {
            throw error("the %s %s needs lines of its own; write a dash before each field".formatted(noun, name()));
        }
    }

    /** A text that holds spaces or may be empty could not be told from what is beside it. */
    public void checkPlaceOf(TextForm form) {
        if (form.hasSpaces() && !endsLine) {
            throw error(
                    "%s holds spaces, so it must end its line; write a dash before the next field".formatted(name()));
        }
        if (form.wholeLength().min() == 0 && !(startsLine && endsLine)) {
            throw error(
                    "%s may be empty, so it needs a line of its own; write a dash before each field, or let its length start at 1"
                            .formatted(name()));
        }
    }
}
