package stringent.language;

import stringent.sandbox.Check;
import stringent.sandbox.Sandbox;

/** One programming language, ready to build programs. Any number of threads may use it at once. */
public interface Language extends AutoCloseable {
    /** Starts a language. The first that {@code META-INF/services} lists takes the files that no other claims. */
    interface Provider {
        /** As commands and JSON name it, such as {@code java}. */
        String name();

        /** Whether a file's name says that it is in this language. */
        boolean claims(String fileName);

        /** Throws {@link stringent.files.UserError} if the settings name no usable toolchain. */
        Language start(Sandbox sandbox, LanguageSettings settings);
    }

    /** That of its {@link Provider}. */
    String name();

    /** That of its toolchain, such as {@code 17.0.15}. */
    String version();

    /** Tries its toolchain under all the layers of the sandbox. */
    Check check();

    /** Changes whenever the same author's program could give another answer, as when its trusted library changes. */
    String fingerprint();

    /** Throws {@link CompileError} if the sources are at fault, and {@link JudgeFault} if the machine is. */
    Program build(Build build);

    /** For a judge that will run for long: gets up to speed in the background. */
    void warmUp();

    /** For a judge that will start many processes but is never idle: has them start sooner, in the background. */
    void prepareQuickStart();

    /** Stops its background work. Its processes end with their sandbox. */
    @Override
    void close();
}
