package stringent.problem;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.UserError;

/** Lists a package on disk. Links are followed only while they stay inside it. */
final class FolderReader {
    private final Path root;
    private final Map<String, Content> files = new HashMap<>();
    private int entries;
    private long totalBytes;

    private FolderReader(Path root) {
        this.root = root;
    }

    static Map<String, Content> read(Path folder) {
        try {
            var reader = new FolderReader(folder.toRealPath());
            reader.addFolder(reader.root, "");
            return reader.files;
        } catch (IOException e) {
            String where = e instanceof FileSystemException named ? named.getFile() : folder.toString();
            throw new UserError("Cannot read " + where + ": " + FileFault.reason(e) + ".", e);
        }
    }

    private void addFolder(Path folder, String prefix) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String simpleName = simpleName(child);
                if (!PackageRules.isLitter(simpleName)) {
                    add(child, prefix + simpleName);
                }
            }
        }
    }

    /** A path's own text loses what the locale cannot spell, and two names could become one. Its URI loses nothing. */
    private static String simpleName(Path path) {
        URI uri = path.toUri();
        String whole = uri.getPath().contains("\uFFFD") ? uri.getRawPath() : uri.getPath();
        String trimmed = whole.endsWith("/") ? whole.substring(0, whole.length() - 1) : whole;
        return trimmed.substring(trimmed.lastIndexOf('/') + 1);
    }

    private void add(Path path, String name) throws IOException {
        PackageRules.checkCount(++entries);
        // The limit on depth also ends a loop of links.
        PackageRules.checkName(name);
        if (Files.isSymbolicLink(path)
                && !(Files.exists(path) && path.toRealPath().startsWith(root))) {
            throw new UserError(name + " is a link that leads to no file in the package. Put the file in its place.");
        }
        if (Files.isDirectory(path)) {
            addFolder(path, name + "/");
        } else if (Files.isRegularFile(path) && Files.isReadable(path)) {
            totalBytes += Files.size(path);
            PackageRules.checkSize(totalBytes);
            files.put(name, Content.of(path));
        } else {
            throw new UserError(name + " is not an ordinary file that you may read.");
        }
    }
}
