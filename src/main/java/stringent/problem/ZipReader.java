package stringent.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.UserError;
import stringent.files.zip.Zip;
import stringent.files.zip.ZippedFile;

/** Lists a zip and checks it against {@link PackageRules}, from its directory alone. */
final class ZipReader {
    private ZipReader() {}

    static Map<String, Content> read(Path path) {
        try {
            return contents(Zip.at(path).list(PackageRules.MAX_ENTRIES, PackageRules::tooManyEntries));
        } catch (AccessDeniedException e) {
            throw new UserError("Cannot read " + path + ": " + FileFault.reason(e) + ".", e);
        } catch (IOException e) {
            throw new UserError(
                    "The file is not a zip archive, or is damaged or cut short. Pack the problem as a .zip.");
        }
    }

    private static Map<String, Content> contents(List<ZippedFile> entries) {
        Map<String, Content> files = new HashMap<>();
        long totalBytes = 0;
        for (ZippedFile entry : entries) {
            PackageRules.checkSize(entry.sizeBytes());
            totalBytes += entry.sizeBytes();
            PackageRules.checkSize(totalBytes);
            if (isWanted(entry)) {
                entry.checkReadable();
                if (files.put(entry.name(), Content.from(entry::open)) != null) {
                    throw new UserError("The zip holds " + entry.name() + " twice. Pack it again.");
                }
            }
        }
        return files;
    }

    private static boolean isWanted(ZippedFile entry) {
        PackageRules.checkName(entry.name());
        entry.checkNoLink();
        return !entry.isFolder() && Arrays.stream(entry.name().split("/")).noneMatch(PackageRules::isLitter);
    }
}
