package stringent.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import stringent.database.Database;
import stringent.files.Content;
import stringent.files.Hashes;

/** File contents in the database, by their SHA-256. They go in and come out in parts, and are checked on the way. */
public final class ContentStore {
    private static final int PART_BYTES = 256 * 1024;

    private final Database database;

    public ContentStore(Database database) {
        this.database = database;
    }

    /** Stores the content unless it is there already. It is on the disk after the caller's next transaction. */
    public void put(Content content) {
        String hash = content.sha256();
        int parts = partsOf(content.sizeBytes());
        keep(hash);
        if (parts == 0 || has(hash, parts - 1)) {
            return;
        }
        MessageDigest digest = Hashes.newSha256();
        try (InputStream in = content.open()) {
            for (int part = 0; part < parts; part++) {
                byte[] bytes = in.readNBytes(PART_BYTES);
                digest.update(bytes);
                if (part == parts - 1 && !Hashes.hex(digest).equals(hash)) {
                    database.write(handle -> handle.execute("delete from content_parts where content_hash = ?", hash));
                    throw new IOException("A file changed while it was being stored.");
                }
                insert(hash, part, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads nothing until it is opened. Reading fails if the stored bytes do not have this hash. */
    public Content get(String hash, long sizeBytes) {
        return Content.stored(sizeBytes, hash, () -> new Parts(hash, partsOf(sizeBytes)));
    }

    private static int partsOf(long sizeBytes) {
        return Math.toIntExact((sizeBytes + PART_BYTES - 1) / PART_BYTES);
    }

    /** Takes the content off the list for deletion, or waits for a deletion that has begun. */
    private void keep(String hash) {
        boolean listed =
                database.read(handle -> handle.select("select 1 from unused_contents where content_hash = ?", hash)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
        if (listed) {
            int unused = database.unsyncedTransaction(
                    handle -> handle.execute("delete from unused_contents where content_hash = ?", hash));
        }
    }

    private boolean has(String hash, int part) {
        return database.read(
                handle -> handle.select("select 1 from content_parts where content_hash = ? and part = ?", hash, part)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }

    private void insert(String hash, int part, byte[] bytes) {
        int unused = database.unsyncedTransaction(handle -> handle.execute(
                "insert into content_parts (content_hash, part, content) values (?, ?, ?) on conflict do nothing",
                hash,
                part,
                bytes));
    }

    private final class Parts extends InputStream {
        private final String hash;
        private final int count;
        private final MessageDigest digest = Hashes.newSha256();
        private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);
        private int next;

        Parts(String hash, int count) {
            this.hash = hash;
            this.count = count;
        }

        @Override
        public int read() throws IOException {
            return part().read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return length == 0 ? 0 : part().read(target, offset, length);
        }

        private ByteArrayInputStream part() throws IOException {
            if (current.available() == 0 && next < count) {
                byte[] bytes = database.read(handle -> handle.select(
                                        "select content from content_parts where content_hash = ? and part = ?",
                                        hash,
                                        next)
                                .mapTo(byte[].class)
                                .findOne())
                        .orElseThrow(this::damaged);
                digest.update(bytes);
                next++;
                if (next == count && !Hashes.hex(digest).equals(hash)) {
                    throw damaged();
                }
                current = new ByteArrayInputStream(bytes);
            }
            return current;
        }

        private IOException damaged() {
            return new IOException("The stored file " + hash + " does not match its hash. Restore a backup.");
        }
    }
}
