package stringent.language;

import java.util.List;
import stringent.sandbox.Sandbox;
import stringent.shape.function.Signature;

/**
 * What is known of a language without its toolchain, so that a node that judges nothing can ask too. The first that
 * {@code META-INF/services} lists takes the files that no other claims.
 */
public interface LanguageProvider {
    /** As commands and JSON name it, such as {@code java}. */
    String name();

    /** Whether a file's name says that it is in this language. */
    boolean claims(String fileName);

    /** The sources among a project's files. Throws {@link CompileError} if there are none, or too many. */
    SourceSet pick(List<SentFile> project);

    /** What messages call a file that was sent alone. */
    String loneName(SourceFile file);

    /** A file that was sent alone, as the plain toolchain takes it. */
    SourceFile exported(SourceFile file);

    /** Likewise, each under a path of its own that is safe to unpack. */
    List<SourceFile> exportedTree(SourceSet sources);

    /** A whole program that builds, and has yet to be written. */
    String programStarter();

    /** The same for a function. */
    String functionStarter(Signature signature);

    /** The small changes that can be made to these sources. */
    Mutations mutations(List<SourceFile> files);

    /** Throws {@link stringent.files.UserError} if the settings name no usable toolchain. */
    Language start(Sandbox sandbox, LanguageSettings settings);
}
