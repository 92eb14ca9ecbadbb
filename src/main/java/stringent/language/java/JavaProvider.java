package stringent.language.java;

import java.util.List;
import java.util.Locale;
import stringent.language.Language;
import stringent.language.LanguageProvider;
import stringent.language.LanguageSettings;
import stringent.language.Mutations;
import stringent.language.SentFile;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.java.edit.JavaMutations;
import stringent.language.java.function.FunctionSource;
import stringent.language.java.project.SourcePicker;
import stringent.language.java.source.ExportedSource;
import stringent.language.java.source.SourceText;
import stringent.sandbox.Sandbox;
import stringent.shape.function.Signature;

/** How the rest of Stringent finds Java. */
public final class JavaProvider implements LanguageProvider {
    private static final String BLANK_PROGRAM = """
            import java.io.*;

            public class Main {
                public static void main(String[] args) throws IOException {
                    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
                    // Read the input, and print the answer with System.out.
                }
            }
            """;

    /** Called by the service loader. */
    public JavaProvider() {}

    @Override
    public String name() {
        return "java";
    }

    @Override
    public boolean claims(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    @Override
    public SourceSet pick(List<SentFile> project) {
        return SourcePicker.pick(project);
    }

    @Override
    public String loneName(SourceFile file) {
        return SourceText.of(file).name();
    }

    @Override
    public SourceFile exported(SourceFile file) {
        return ExportedSource.of(file).file();
    }

    @Override
    public List<SourceFile> exportedTree(SourceSet sources) {
        return ExportedSource.tree(sources);
    }

    @Override
    public String programStarter() {
        return BLANK_PROGRAM;
    }

    @Override
    public String functionStarter(Signature signature) {
        return FunctionSource.starter(signature);
    }

    @Override
    public Mutations mutations(List<SourceFile> files) {
        return new JavaMutations(files);
    }

    @Override
    public Language start(Sandbox sandbox, LanguageSettings settings) {
        return new JavaLanguage(sandbox, settings);
    }
}
