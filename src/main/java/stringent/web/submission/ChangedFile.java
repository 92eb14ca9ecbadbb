package stringent.web.submission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stringent.files.RelativeNames;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/**
 * What became of one file between two attempts.
 *
 * @param name empty where each attempt is a lone file
 * @param fate empty for a file that only had lines changed
 */
public record ChangedFile(String name, String fate, List<Changes.Line> lines) {
    /**
     * A file is paired with its namesake. Failing that, with one that javac would name the same, since a pasted file has
     * no name and a project's names change with the folders that its files share; or with one of the same text.
     */
    private static final List<Function<SourceFile, String>> LIKENESSES = List.of(
            SourceFile::name,
            file -> SourceSet.of(file).exportedTree().get(0).name(),
            file -> RelativeNames.lastPart(shown(file)),
            ChangedFile::text);

    /** Files that are the same in both are not among them. */
    static List<ChangedFile> between(SourceSet older, SourceSet newer) {
        List<ChangedFile> changed = new ArrayList<>();
        if (older.isSeveral() || newer.isSeveral()) {
            List<SourceFile> removed = new ArrayList<>(older.files());
            Map<SourceFile, SourceFile> earlier = pair(removed, newer.files());
            newer.files().forEach(file -> changed.add(of(earlier.get(file), file)));
            removed.forEach(
                    file -> changed.add(new ChangedFile(shown(file), "removed", Changes.between(text(file), ""))));
        } else {
            changed.add(new ChangedFile("", "", Changes.between(text(older.first()), text(newer.first()))));
        }
        changed.removeIf(file -> file.fate.isEmpty() && file.lines.isEmpty());
        return changed;
    }

    /** Maps newer files to older ones, which it takes out of their list. */
    private static Map<SourceFile, SourceFile> pair(List<SourceFile> older, List<SourceFile> newer) {
        Map<SourceFile, SourceFile> earlier = new HashMap<>();
        for (Function<SourceFile, String> likeness : LIKENESSES) {
            List<String> keys = new ArrayList<>(older.stream().map(likeness).toList());
            for (SourceFile file : newer) {
                int at = earlier.containsKey(file) || keys.isEmpty() ? -1 : keys.indexOf(likeness.apply(file));
                if (at >= 0) {
                    keys.remove(at);
                    earlier.put(file, older.remove(at));
                }
            }
        }
        return earlier;
    }

    private static ChangedFile of(@Nullable SourceFile older, SourceFile newer) {
        if (older == null) {
            return new ChangedFile(shown(newer), "new", Changes.between("", text(newer)));
        }
        boolean renamed = !RelativeNames.lastPart(shown(older)).equals(RelativeNames.lastPart(shown(newer)));
        return new ChangedFile(
                shown(newer), renamed ? "was " + shown(older) : "", Changes.between(text(older), text(newer)));
    }

    private static String shown(SourceFile file) {
        return file.name().isEmpty() ? "Main.java" : file.name();
    }

    private static String text(SourceFile file) {
        return ShownSource.of(file).orElse("");
    }
}
