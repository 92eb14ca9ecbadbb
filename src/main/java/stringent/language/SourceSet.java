package stringent.language;

import java.util.List;

/** The files of one submission. */
public record SourceSet(List<SourceFile> files) {
    public SourceSet {
        files = List.copyOf(files);
    }

    public static SourceSet of(SourceFile file) {
        return new SourceSet(List.of(file));
    }
}
