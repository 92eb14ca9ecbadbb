package stringent.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import stringent.files.Hashes;
import stringent.files.UserError;

/** A backup that has been read through once and found whole, and not too new for this release. */
final class BackupFile implements Closeable {
    static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private final ZipFile zip;
    private final BackupManifest manifest;

    private BackupFile(ZipFile zip, BackupManifest manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    static BackupFile open(Path file, int newestSchemaVersion) {
        if (!Files.isRegularFile(file)) {
            throw new UserError("There is no file " + file + ".");
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                BackupFile backup = new BackupFile(zip, manifest(zip, file, newestSchemaVersion));
                backup.checkTables();
                return backup;
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new UserError(file + " is damaged, or is not a Stringent backup: " + reason + ".", e);
        }
    }

    BackupManifest manifest() {
        return manifest;
    }

    InputStream rowsOf(String table) throws IOException {
        return entry(zip, BackupManifest.entryOf(table));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static BackupManifest manifest(ZipFile zip, Path file, int newestSchemaVersion) throws IOException {
        JsonNode tree;
        try (InputStream in = entry(zip, BackupManifest.ENTRY)) {
            tree = JSON.readTree(in.readNBytes(MAX_MANIFEST_BYTES));
        }
        // Before the rest is looked at, since a newer release may have changed it.
        if (tree.path("format").asInt() > BackupManifest.FORMAT
                || tree.path("schemaVersion").asInt() > newestSchemaVersion) {
            throw new UserError(file + " was made by a newer release of Stringent. Upgrade, then restore it.");
        }
        if (tree.path("schemaVersion").asInt() < 1) {
            throw new ZipException("its manifest names no schema version");
        }
        return JSON.treeToValue(tree, BackupManifest.class);
    }

    private void checkTables() throws IOException {
        for (BackupManifest.TableFile table : manifest.tables()) {
            MessageDigest digest = Hashes.newSha256();
            try (InputStream in = new DigestInputStream(rowsOf(table.name()), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            if (!Hashes.hex(digest).equals(table.sha256())) {
                throw new ZipException("the checksum of table " + table.name() + " is wrong");
            }
        }
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return zip.getInputStream(entry);
    }
}
