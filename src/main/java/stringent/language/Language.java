package stringent.language;

import stringent.sandbox.Check;

/** One programming language, ready to build programs. Any number of threads may use it at once. */
public interface Language extends AutoCloseable {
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
