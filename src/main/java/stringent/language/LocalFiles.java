package stringent.language;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stringent.files.FileFault;
import stringent.files.RelativeNames;
import stringent.files.UserError;

/** Lists the files and folders that a command was given, named from the folder that holds them all. */
final class LocalFiles {
    private final List<SentFile> found = new ArrayList<>();
    private int entries;

    private LocalFiles() {}

    static boolean isOneFile(List<Path> paths) {
        return paths.size() == 1 && !Files.isDirectory(paths.get(0));
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    static SentFile file(Path path) {
        return file(path, slashed(path));
    }

    private static SentFile file(Path path, String name) {
        try {
            return new SentFile(name, Files.size(path), () -> Files.newInputStream(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    static List<SentFile> under(List<Path> paths) {
        List<String> names = paths.stream()
                .map(path -> slashed(path.toAbsolutePath().normalize()) + (Files.isDirectory(path) ? "/" : ""))
                .toList();
        String root = RelativeNames.commonFolder(names);
        LocalFiles files = new LocalFiles();
        for (int i = 0; i < paths.size(); i++) {
            String name = names.get(i).substring(root.length());
            if (Files.isDirectory(paths.get(i))) {
                files.addFolder(paths.get(i), name);
            } else {
                files.found.add(file(paths.get(i), name));
            }
        }
        return files.found;
    }

    private void addFolder(Path folder, String prefix) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                add(child, prefix + child.getFileName());
            }
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    /** A hidden folder such as .git is not entered, nor is a link to a folder, which may lead anywhere. */
    private void add(Path path, String name) {
        if (++entries > SentSolution.MAX_ENTRIES) {
            throw SentSolution.tooManyEntries();
        }
        if (Files.isRegularFile(path)) {
            found.add(file(path, name));
        } else if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            found.add(SentFile.of(name, new byte[0]));
        } else if (RelativeNames.lastPart(name).startsWith(".")) {
            found.add(SentFile.of(name + "/any", new byte[0]));
        } else {
            addFolder(path, name + "/");
        }
    }

    private static UserError unreadable(Path path, IOException cause) {
        return new UserError("Cannot read " + path + ": " + FileFault.reason(cause) + ".", cause);
    }
}
