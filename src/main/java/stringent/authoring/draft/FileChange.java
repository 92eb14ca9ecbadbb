package stringent.authoring.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import stringent.files.Content;
import stringent.problem.PackageFiles;

/** A file that differs between two states of a problem. */
public record FileChange(String path, Optional<Content> before, Optional<Content> after) {

    /** By name, but with tests last, since there may be hundreds of them. */
    public static List<FileChange> between(PackageFiles before, PackageFiles after) {
        var paths = new TreeSet<>(before.names());
        paths.addAll(after.names());
        return paths.stream()
                .filter(path -> DraftFiles.differs(before, after, path))
                .sorted(Comparator.comparing(path -> path.startsWith("data/")))
                .map(path -> new FileChange(path, before.find(path), after.find(path)))
                .toList();
    }

    public String inWords() {
        return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
    }
}
