package stringent.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.language.SourceFile;

/**
 * The source of one of the author's programs.
 *
 * @param path its file or folder in the package
 * @param files one or more Java files, named relative to the folder that holds them
 */
public record Sources(String path, PackageFiles files) {

    /** The program that is the given file or folder of a package, if it is written in Java. */
    static Optional<Sources> at(PackageFiles all, String path) {
        PackageFiles files = all.has(path)
                ? PackageFiles.of(Map.of(path.substring(path.lastIndexOf('/') + 1), all.get(path)))
                : all.under(path);
        PackageFiles java = files.only(Sources::isJava);
        java.names().forEach(java::checkTextSize);
        return java.isEmpty() ? Optional.empty() : Optional.of(new Sources(path, java));
    }

    public static List<SourceFile> filesIn(PackageFiles files) {
        return files.asMap().entrySet().stream()
                .map(file -> new SourceFile(file.getKey(), file.getValue().bytes()))
                .toList();
    }

    public static boolean isJava(String fileName) {
        return fileName.endsWith(".java");
    }
}
