package stringent.language;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files of one submission. A lone file may have any name, or none. Several have distinct relative names, with
 * {@code /} between folders.
 *
 * @param leftOut what else was sent
 */
public record SourceSet(List<SourceFile> files, List<LeftOut> leftOut) {
    public static final int MAX_FILES = 50;

    /** For all the files together. */
    public static final int MAX_BYTES = 1 << 20;

    private static final int MAX_LEFT_OUT_FOR_A_REASON = 30;

    public SourceSet {
        files = List.copyOf(files);
        leftOut = abridged(leftOut);
    }

    public SourceSet(List<SourceFile> files) {
        this(files, List.of());
    }

    public static SourceSet of(SourceFile file) {
        return new SourceSet(List.of(file));
    }

    public boolean isSeveral() {
        return files.size() > 1;
    }

    public List<String> names() {
        return files.stream().map(SourceFile::name).toList();
    }

    public LanguageProvider language() {
        return Languages.providerFor(names());
    }

    /** As its language's plain toolchain takes it, each file under a path that is safe to unpack. */
    public List<SourceFile> exportedTree() {
        return language().exportedTree(this);
    }

    /** The only file, or the one that most likely starts the program. */
    public SourceFile first() {
        return files.get(0);
    }

    /** For sources that were picked in two steps, as when a project is opened in the editor and then submitted. */
    public SourceSet alsoLeftOut(List<LeftOut> earlier) {
        return new SourceSet(
                files, Stream.concat(leftOut.stream(), earlier.stream()).toList());
    }

    /** Throws {@link CompileError} past the limits. */
    public SourceSet checked() {
        if (files.size() > MAX_FILES) {
            throw tooManyFiles(files.size());
        }
        if (files.stream().mapToLong(SourceFile::sizeBytes).sum() > MAX_BYTES) {
            throw tooLarge();
        }
        return this;
    }

    public static CompileError tooManyFiles(int count) {
        return new CompileError(
                "There are %d source files, and a solution may have at most %d. Send only those that it needs."
                        .formatted(count, MAX_FILES));
    }

    public static CompileError tooLarge() {
        return new CompileError("The source is over 1 MiB, the most that a solution may have in all its files."
                + " Send only the code that it needs, with no test data in it.");
    }

    private static List<LeftOut> abridged(List<LeftOut> all) {
        List<LeftOut> shown = new ArrayList<>();
        Set<LeftOut> distinct = new LinkedHashSet<>(all);
        for (LeftOut.Reason reason : LeftOut.Reason.values()) {
            List<LeftOut> alike =
                    distinct.stream().filter(each -> each.reason() == reason).toList();
            shown.addAll(alike.subList(0, Math.min(alike.size(), MAX_LEFT_OUT_FOR_A_REASON)));
            if (alike.size() > MAX_LEFT_OUT_FOR_A_REASON) {
                shown.add(new LeftOut(LeftOut.MORE, reason));
            }
        }
        return List.copyOf(shown);
    }
}
