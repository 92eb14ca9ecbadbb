package stringent.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.Folders;
import stringent.files.UserError;

/** Writes a package beside its place and then moves it there, so that it arrives whole or not at all. */
final class FolderWriter {
    private FolderWriter() {}

    static void write(Map<String, Content> files, Path folder) {
        Path target = folder.toAbsolutePath().normalize();
        Path staging = target.resolveSibling(".stringent-" + UUID.randomUUID());
        try {
            refuseIfTaken(folder);
            Files.createDirectories(staging);
            for (Map.Entry<String, Content> file : files.entrySet()) {
                writeFile(resolve(staging, file.getKey()), file.getValue());
                if (ZipWriter.isScript(file.getKey())) {
                    resolve(staging, file.getKey()).toFile().setExecutable(true, false);
                }
            }
            Files.move(staging, target, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UserError("Cannot write the folder " + folder + ": " + FileFault.reason(e) + ".", e);
        } finally {
            Folders.delete(staging);
        }
    }

    private static void refuseIfTaken(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> inside = Files.list(folder)) {
                if (inside.findAny().isEmpty()) {
                    return;
                }
            }
        }
        if (Files.exists(folder)) {
            throw new UserError(folder + " already exists, and was left as it is. Name another folder.");
        }
    }

    /** By way of a URI, which can spell any name whatever the locale. */
    private static Path resolve(Path folder, String name) {
        String escaped = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
        return Path.of(URI.create(folder.toUri() + escaped));
    }

    private static void writeFile(Path path, Content content) throws IOException {
        Files.createDirectories(path.getParent());
        try (OutputStream out = Files.newOutputStream(path)) {
            content.writeTo(out);
        }
    }
}
