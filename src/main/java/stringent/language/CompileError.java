package stringent.language;

import java.util.List;
import stringent.files.UserError;

/** The source cannot be made into a program, and the message says why. */
public final class CompileError extends UserError {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public CompileError(String message) {
        this(message, List.of());
    }

    public CompileError(String message, List<Diagnostic> diagnostics) {
        super(message);
        this.diagnostics = List.copyOf(diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
