package stringent.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import stringent.files.Content;

/** Small packages for tests. */
public final class TestPackages {
    public static final String MANIFEST = "problem_format_version: 2025-09\nname: Echo\n";
    public static final String SHAPE = "lines:\n  - s: {letters: a-z, length: 1..100}\n";
    public static final String ECHO = """
            public class Echo {
                public static void main(String[] args) {
                    System.out.println(new java.util.Scanner(System.in).next());
                }
            }
            """;

    private TestPackages() {}

    /** Files from a name, its text, the next name, and so on. */
    public static PackageFiles files(String... namesAndTexts) {
        Map<String, Content> files = new HashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.put(namesAndTexts[i], Content.of(namesAndTexts[i + 1].getBytes(UTF_8)));
        }
        return PackageFiles.of(files);
    }

    /** A manifest and a statement, with the given files added or put in their place. */
    public static PackageFiles bare(String... namesAndTexts) {
        return files(Layout.MANIFEST, MANIFEST, Layout.STATEMENT, "Print the word.\n")
                .withAll(files(namesAndTexts).asMap());
    }

    /** A problem named {@code echo}, of {@link #bare} files. */
    public static Problem problem(String... namesAndTexts) {
        return ProblemLoader.load("echo", bare(namesAndTexts));
    }

    public static Path writeFolder(PackageFiles files, Path folder) {
        files.writeFolder(folder);
        return folder;
    }

    public static Path writeZip(PackageFiles files, Path zip) {
        try (var out = Files.newOutputStream(zip)) {
            files.writeZip(out, "");
            return zip;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
