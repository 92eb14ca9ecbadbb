package stringent.authoring.propose.infer;

import stringent.files.UserError;

/** The nearest that guessing came to a shape, with why that is none. An author may be able to mend it. */
public final class NearShape extends UserError {
    private static final long serialVersionUID = 1L;

    private final String yaml;

    NearShape(String yaml, String fault) {
        super(fault);
        this.yaml = yaml;
    }

    public String yaml() {
        return yaml;
    }
}
