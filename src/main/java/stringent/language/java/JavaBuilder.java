package stringent.language.java;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stringent.files.UserError;
import stringent.inside.CompileReply;
import stringent.inside.CompileRequest;
import stringent.language.Build;
import stringent.language.CompileError;
import stringent.language.Diagnostic;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.language.java.bytecode.Images;
import stringent.language.java.compile.CompileMessages;
import stringent.language.java.compile.Compilers;
import stringent.language.java.forbidden.CallCheck;
import stringent.language.java.forbidden.JdkClasses;
import stringent.language.java.jvm.Jdk;
import stringent.language.java.jvm.Library;
import stringent.language.java.run.JavaProgram;
import stringent.language.java.run.JvmPool;
import stringent.language.java.source.NotJava;
import stringent.language.java.source.SourceText;

/** Makes programs from uploads: decode, compile, find main, prepare. Every refusal is a {@link CompileError}. */
public final class JavaBuilder {
    private final Compilers compilers;
    private final JvmPool pool;
    private final Jdk jdk;

    JavaBuilder(Compilers compilers, JvmPool pool, Jdk jdk) {
        this.compilers = compilers;
        this.pool = pool;
        this.jdk = jdk;
    }

    JavaProgram build(Build build) {
        List<SourceFile> files = build.files();
        boolean withLibrary = build.trust() == Trust.AUTHOR;
        files.forEach(NotJava::check);
        Map<String, SourceText> sources = decode(files);
        List<String> texts = sources.values().stream().map(SourceText::text).toList();
        CompileReply reply = compilers.compile(new CompileRequest(List.copyOf(sources.keySet()), texts, withLibrary));
        if (!reply.errors().isEmpty()) {
            throw files.stream()
                    .flatMap(file -> NotJava.otherwise(file).stream())
                    .findFirst()
                    .map(CompileError::new)
                    .orElseGet(() -> CompileMessages.describe(reply.errors(), sources, jdk.feature()));
        }
        checkCalls(build, reply.classes(), sources);
        try {
            Map<String, byte[]> library = withLibrary ? Library.classes() : Map.of();
            return new JavaProgram(Images.of(reply.classes(), library, jdk.feature()), sources, pool);
        } catch (UserError e) {
            throw new CompileError(e.getMessage());
        }
    }

    private void checkCalls(Build build, Map<String, byte[]> classes, Map<String, SourceText> sources) {
        if (!build.forbidden().isEmpty()) {
            List<Diagnostic> breaches =
                    CallCheck.breaches(build.forbidden(), JdkClasses.of(jdk), classes.values(), sources, Set.of());
            if (!breaches.isEmpty()) {
                throw CompileMessages.of(breaches);
            }
        }
    }

    /** Files from different folders may share a name. */
    private static Map<String, SourceText> decode(List<SourceFile> files) {
        Map<String, SourceText> sources = new LinkedHashMap<>();
        for (SourceFile file : files) {
            SourceText source = SourceText.of(file);
            String name = source.name();
            while (sources.containsKey(name)) {
                name = "_" + name;
            }
            sources.put(name, new SourceText(name, source.text()));
        }
        return sources;
    }
}
