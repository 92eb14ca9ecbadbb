package stringent.authoring.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import stringent.files.UserError;

/** A refusal that knows which of a form's fields are at fault, so that each reason can stand at its field. */
public final class Mistakes extends UserError {
    private static final long serialVersionUID = 1L;

    private final LinkedHashMap<String, String> byField;

    public Mistakes(String field, String reason) {
        this(Map.of(field, reason));
    }

    Mistakes(Map<String, String> byField) {
        super(String.join(" ", byField.values()));
        this.byField = new LinkedHashMap<>(byField);
    }

    public Map<String, String> byField() {
        return new LinkedHashMap<>(byField);
    }
}
