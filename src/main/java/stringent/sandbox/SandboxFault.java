package stringent.sandbox;

/** The sandbox itself failed. Nothing follows from this about the code that was to run in it. */
public final class SandboxFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SandboxFault(String message) {
        super(message);
    }

    public SandboxFault(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
