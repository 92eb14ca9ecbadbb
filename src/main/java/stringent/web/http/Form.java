package stringent.web.http;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;

/** The fields and files of a posted form. Templates know it as {@code form}; on a plain visit it is empty. */
public final class Form {
    static final Form EMPTY = new Form(Map.of(), Map.of());

    private final Map<String, List<String>> fields;
    private final Map<String, List<Upload>> uploads;

    Form(Map<String, List<String>> fields, Map<String, List<Upload>> uploads) {
        this.fields = fields;
        this.uploads = uploads;
    }

    /** The field as typed, with LF line ends; empty when absent. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** The field without surrounding space; absent when blank. */
    public Optional<String> optional(String name) {
        return Optional.of(text(name).strip()).filter(text -> !text.isEmpty());
    }

    /** Every value of a repeated field, such as a group of checkboxes. */
    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Whether the field was sent: for a checkbox, whether it was ticked. */
    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** A whole number. {@code label} names the field in the refusal. */
    public int integer(String name, String label) {
        try {
            return Integer.parseInt(text(name).strip());
        } catch (NumberFormatException e) {
            throw new UserError(label + " must be a whole number, not \"" + text(name) + "\".", e);
        }
    }

    /** The chosen file; absent when the user chose none. Several are refused, since all but one would be lost. */
    public Optional<Upload> upload(String name) {
        List<Upload> files = uploads(name);
        if (files.size() > 1) {
            throw new UserError("Both %s and %s were sent as \"%s\", which takes one file, so nothing was done."
                    .formatted(files.get(0).fileName(), files.get(1).fileName(), name));
        }
        return files.stream().findFirst();
    }

    /** The chosen files of a field that takes several. */
    public List<Upload> uploads(String name) {
        if (has(HeldForm.DROPPED_PREFIX + name)) {
            throw new UserError("The file %s was too large to be kept meanwhile, so nothing was done. Choose it again."
                    .formatted(text(HeldForm.DROPPED_PREFIX + name)));
        }
        return uploads.getOrDefault(name, List.of());
    }

    /** The chosen file, where text may be typed instead. Both at once are refused, since one would be lost. */
    public Optional<Upload> uploadInPlaceOf(String name, String textName) {
        Optional<Upload> file = upload(name);
        if (file.isPresent() && all(textName).stream().anyMatch(text -> !text.isBlank())) {
            throw new UserError("Both the file %s and typed text were sent, so nothing was done. Send one of them."
                    .formatted(file.get().fileName()));
        }
        return file;
    }

    /** Refuses a file in any other field, where it would go unread. */
    public void refuseFilesBut(String... names) {
        uploads.forEach((name, files) -> {
            if (!List.of(names).contains(name)) {
                throw new UserError("The file %s is in the field \"%s\", which takes none here, so nothing was done."
                        .formatted(files.get(0).fileName(), name));
            }
        });
    }

    /** For a template: what was typed into a refused form, or else the stored value. */
    public String value(String name, @Nullable Object stored) {
        return has(name) ? text(name) : stored == null ? "" : stored.toString();
    }

    /** For a template: how a checkbox was left in a refused form, or else the stored value. */
    public boolean checked(String name, boolean stored) {
        return fields.isEmpty() ? stored : has(name);
    }

    Map<String, List<String>> fields() {
        return fields;
    }

    Map<String, List<Upload>> uploads() {
        return uploads;
    }
}
