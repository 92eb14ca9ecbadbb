package stringent.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import stringent.sandbox.Check;
import stringent.sandbox.Doctor;
import stringent.sandbox.Sandbox;

/** Every language that Stringent has, on one sandbox. */
public final class Languages implements AutoCloseable {
    private final Sandbox sandbox;
    private final List<Language> all;

    /** Starts no process yet, and so works where {@link #examine} will find the sandbox wanting. */
    public Languages(Path dataFolder, LanguageSettings settings) {
        this.sandbox = new Sandbox(dataFolder);
        this.all = ServiceLoader.load(Language.Provider.class, Languages.class.getClassLoader()).stream()
                .map(provider -> provider.get().start(sandbox, settings))
                .toList();
    }

    /** Tries each layer of the sandbox and, if all of them work, each language under them. */
    public List<Check> examine() {
        List<Check> checks = new ArrayList<>(Doctor.examine(sandbox));
        if (checks.stream().allMatch(Check::ok)) {
            all.forEach(language -> checks.add(language.check()));
        }
        return List.copyOf(checks);
    }

    public List<Language> all() {
        return all;
    }

    /** The language of files whose names do not tell. */
    public Language standard() {
        return all.get(0);
    }

    public Language of(List<SourceFile> files) {
        return all.stream()
                .filter(language -> files.stream().map(SourceFile::name).anyMatch(language::claims))
                .findFirst()
                .orElseGet(this::standard);
    }

    /** Builds in the language that the files are in. Forbidden calls are named in the standard one, so it alone will do. */
    public Program build(Build build) {
        Language language = build.forbidden().isEmpty() ? of(build.files()) : standard();
        return JudgeFault.guard(() -> language.build(build));
    }

    /** Ends every confined process. */
    @Override
    public void close() {
        all.forEach(Language::close);
        sandbox.close();
    }
}
