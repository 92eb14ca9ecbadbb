package stringent.explain.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.trace.Place;

/** The text of a program's lines, by the names that traces give its files. */
final class SourceLines {
    private static final int MOST_CHARS = 300;

    private final Map<String, SourceFile> files = new HashMap<>();

    SourceLines(SourceSet sources) {
        for (SourceFile file : sources.files()) {
            files.put(sources.isSeveral() ? file.name() : sources.language().loneName(file), file);
        }
    }

    /** Empty if there is no such line. */
    Optional<String> at(Place place) {
        return Optional.ofNullable(files.get(place.file()))
                .filter(file -> place.line() > 0)
                .flatMap(file -> file.text().lines().skip(place.line() - 1L).findFirst())
                .map(line -> line.length() > MOST_CHARS ? line.substring(0, MOST_CHARS) + "..." : line);
    }
}
