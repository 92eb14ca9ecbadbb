package stringent.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Looks into, and tampers with, backup files. */
final class BackupZips {
    private BackupZips() {}

    /** By table, sorted here because the two databases order text differently. */
    static Map<String, List<String>> rows(Path file) throws IOException {
        Map<String, List<String>> rows = new TreeMap<>();
        try (BackupFile backup = BackupFile.open(file, Integer.MAX_VALUE)) {
            for (BackupManifest.TableFile table : backup.manifest().tables()) {
                try (InputStream in = backup.rowsOf(table.name())) {
                    rows.put(
                            table.name(),
                            new String(in.readAllBytes(), UTF_8)
                                    .lines()
                                    .sorted()
                                    .toList());
                }
            }
        }
        return rows;
    }

    static void edit(Path file, String entry, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
    }
}
