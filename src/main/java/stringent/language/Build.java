package stringent.language;

import java.util.List;

/** What a language is asked to make one program of. */
public record Build(List<SourceFile> files, Trust trust, Harness harness, ForbiddenCalls forbidden) {
    public Build {
        files = List.copyOf(files);
    }

    public Build(List<SourceFile> files, Trust trust, Harness harness) {
        this(files, trust, harness, ForbiddenCalls.NONE);
    }

    public static Build of(Trust trust, SourceFile... files) {
        return new Build(List.of(files), trust, Harness.NONE);
    }
}
