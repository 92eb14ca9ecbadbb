package stringent.web.submission;

import java.util.ArrayList;
import java.util.List;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/** A file on a submission's page, with as many of its lines as the page has room for. */
public record ListedFile(String name, List<String> lines, int linesLeftOut) {
    private static final int MAX_LINES = 5000;

    /** The lines that each file may show, even after a long one. */
    private static final int MIN_LINES = 200;

    static List<ListedFile> allOf(SourceSet sources) {
        List<ListedFile> files = new ArrayList<>();
        int room = MAX_LINES;
        for (SourceFile file : sources.files()) {
            List<String> lines = ShownSource.of(file).orElse("").lines().toList();
            int shown = Math.min(lines.size(), Math.max(room, MIN_LINES));
            files.add(new ListedFile(file.name(), lines.subList(0, shown), lines.size() - shown));
            room -= shown;
        }
        return files;
    }
}
