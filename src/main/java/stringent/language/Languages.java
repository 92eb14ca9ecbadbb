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
    private static final List<LanguageProvider> PROVIDERS =
            ServiceLoader.load(LanguageProvider.class, Languages.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private final Sandbox sandbox;
    private final List<Language> all;

    /** Starts no process yet, and so works where {@link #examine} will find the sandbox wanting. */
    public Languages(Path dataFolder, LanguageSettings settings) {
        this.sandbox = new Sandbox(dataFolder);
        this.all = PROVIDERS.stream()
                .map(provider -> provider.start(sandbox, settings))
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
        return all.get(PROVIDERS.indexOf(
                providerFor(files.stream().map(SourceFile::name).toList())));
    }

    /** That of {@link #standard}. */
    public static LanguageProvider standardProvider() {
        return PROVIDERS.get(0);
    }

    /** That of the language which such files are in. */
    public static LanguageProvider providerFor(List<String> fileNames) {
        return PROVIDERS.stream()
                .filter(provider -> fileNames.stream().anyMatch(provider::claims))
                .findFirst()
                .orElseGet(Languages::standardProvider);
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
