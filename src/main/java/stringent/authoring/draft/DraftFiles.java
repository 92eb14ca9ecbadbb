package stringent.authoring.draft;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.statement.PreparedBatch;
import stringent.database.Database;
import stringent.files.Content;
import stringent.problem.PackageFiles;
import stringent.store.ContentStore;

/** The rows that list each draft's files. Their contents are stored once, and shared with the versions. */
final class DraftFiles {
    private record Row(String path, String contentHash, long sizeBytes) {}

    private final Database database;
    private final ContentStore contents;

    DraftFiles(Database database) {
        this.database = database;
        this.contents = new ContentStore(database);
    }

    PackageFiles read(long draftId) {
        Map<String, Content> files = new HashMap<>();
        database.read(handle -> handle.select(
                                "select path, content_hash, size_bytes from draft_files where draft_id = ?", draftId)
                        .mapTo(Row.class)
                        .list())
                .forEach(row -> files.put(row.path(), contents.get(row.contentHash(), row.sizeBytes())));
        return PackageFiles.of(files);
    }

    /** For large files, so that the transaction that lists them stays short. */
    void storeContents(PackageFiles files) {
        // Hashing reads everything, so a damaged archive is refused before any of it is stored.
        files.hash();
        files.asMap().values().forEach(contents::put);
    }

    /** Writes what differs. The caller holds the draft's row. */
    void replace(long draftId, PackageFiles before, PackageFiles after) {
        database.write(handle -> {
            PreparedBatch deletes = handle.prepareBatch("delete from draft_files where draft_id = ? and path = ?");
            before.only(path -> differs(before, after, path)).names().forEach(path -> deletes.add(draftId, path));
            deletes.execute();
            PreparedBatch inserts = handle.prepareBatch(
                    "insert into draft_files (draft_id, path, content_hash, size_bytes) values (?, ?, ?, ?)");
            after.only(path -> differs(before, after, path)).asMap().forEach((path, file) -> {
                contents.put(file);
                inserts.add(draftId, path, file.sha256(), file.sizeBytes());
            });
            inserts.execute();
        });
    }

    static boolean differs(PackageFiles one, PackageFiles other, String path) {
        return !hashOf(one, path).equals(hashOf(other, path));
    }

    private static Optional<String> hashOf(PackageFiles files, String path) {
        return files.find(path).map(Content::sha256);
    }
}
