package stringent.web.problem;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.web.http.Form;
import stringent.web.submission.ShownSource;

/** One tab of the editor. A lone file's name may be empty. */
public record EditorFile(String name, String text) {
    /** Under the names that messages give them. Empty if one is not text. */
    static Optional<List<EditorFile>> allOf(SourceSet sources) {
        List<EditorFile> files = sources.files().stream()
                .flatMap(file -> ShownSource.of(file).map(text -> new EditorFile(nameOf(file, sources), text)).stream())
                .toList();
        return files.size() == sources.files().size() ? Optional.of(files) : Optional.empty();
    }

    /** The form's fields {@code fileName} and {@code source}, which go in pairs. */
    static List<EditorFile> typedIn(Form form) {
        List<String> names = form.all("fileName");
        List<String> texts = form.all("source");
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new EditorFile(i < names.size() ? names.get(i) : "", texts.get(i)))
                .toList();
    }

    /** Equal for equal texts, whatever space a text box has added around them. */
    static String fingerprint(List<EditorFile> files) {
        return String.valueOf(files.stream()
                .map(file -> file.text.strip())
                .collect(joining("\n"))
                .hashCode());
    }

    private static String nameOf(SourceFile file, SourceSet sources) {
        return sources.isSeveral() || file.name().isEmpty()
                ? file.name()
                : sources.language().loneName(file);
    }
}
