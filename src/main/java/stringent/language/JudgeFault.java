package stringent.language;

import java.io.UncheckedIOException;
import java.util.function.Supplier;
import stringent.files.UserError;
import stringent.sandbox.SandboxFault;

/**
 * The judge could not do its work: the sandbox failed, or the problem's reference, generator or checker did. The message
 * is for staff, and may quote a secret test.
 */
public final class JudgeFault extends UserError {
    private static final long serialVersionUID = 1L;

    public JudgeFault(String message) {
        super(message);
    }

    public JudgeFault(String message, Throwable cause) {
        super(message, cause);
    }

    /** Does the work, and turns trouble with the sandbox or the disk into this one kind of failure. */
    public static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (SandboxFault e) {
            throw new JudgeFault(String.valueOf(e.getMessage()), e);
        } catch (UncheckedIOException e) {
            // An interrupt closes the file that is being read or written.
            Cancellation.check();
            throw new JudgeFault("The judge cannot read or write its files: " + e.getCause(), e);
        }
    }
}
