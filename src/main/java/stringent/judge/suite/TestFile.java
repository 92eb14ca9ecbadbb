package stringent.judge.suite;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import stringent.files.Content;
import stringent.files.Hashes;

/**
 * A built suite as one file: every input and answer end to end, then an index with their hashes, then where the index
 * begins. One file is there whole or not at all, and costs one open where a folder would cost 700.
 */
final class TestFile {
    /** Pieces up to this size stay in memory, which spares the small group the disk. */
    private static final int KEPT_BYTES = 512;

    private record Piece(long offset, long sizeBytes, String sha256) {}

    private TestFile() {}

    static void write(Path file, TestPlan plan, TestProgress progress) throws IOException {
        List<TestPlan.Step> steps = plan.steps();
        ByteArrayOutputStream indexBytes = new ByteArrayOutputStream();
        DataOutputStream index = new DataOutputStream(indexBytes);
        index.writeInt(steps.size());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 64 << 10)) {
            for (int done = 0; done < steps.size(); done++) {
                progress.built(done, steps.size());
                TestPlan.Step step = steps.get(done);
                index.writeUTF(step.group());
                index.writeUTF(step.name());
                index.writeUTF(step.family());
                Piece input = append(file, out, step.input(), index);
                append(file, out, plan.answer(step, onDisk(file, input))::writeTo, index);
            }
            long indexOffset = Files.size(file);
            indexBytes.writeTo(out);
            new DataOutputStream(out).writeLong(indexOffset);
        }
    }

    private static Piece append(Path file, OutputStream out, TestPlan.Writer writer, DataOutputStream index)
            throws IOException {
        long offset = Files.size(file);
        DigestOutputStream hashing = new DigestOutputStream(out, Hashes.newSha256());
        writer.writeTo(hashing);
        hashing.flush();
        Piece piece = new Piece(offset, Files.size(file) - offset, Hashes.hex(hashing.getMessageDigest()));
        index.writeLong(piece.offset());
        index.writeLong(piece.sizeBytes());
        index.writeUTF(piece.sha256());
        return piece;
    }

    /** Reads every piece once, and throws if one is not what the index says: a damaged answer is a wrong verdict. */
    static List<TestCase> read(Path file) throws IOException {
        DataInputStream index = new DataInputStream(new ByteArrayInputStream(indexOf(file)));
        List<TestCase> tests = new ArrayList<>();
        for (int left = index.readInt(); left > 0; left--) {
            tests.add(new TestCase(
                    index.readUTF(), index.readUTF(), index.readUTF(), checked(file, index), checked(file, index)));
        }
        if (tests.isEmpty() || index.available() > 0) {
            throw new IOException(file + " has a damaged index");
        }
        return List.copyOf(tests);
    }

    private static byte[] indexOf(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long end = in.length() - Long.BYTES;
            in.seek(end);
            long start = in.readLong();
            if (start < 0 || start > end || end - start > 64 << 20) {
                throw new IOException(file + " has no index");
            }
            byte[] index = new byte[(int) (end - start)];
            in.seek(start);
            in.readFully(index);
            return index;
        }
    }

    private static Content checked(Path file, DataInputStream index) throws IOException {
        Piece piece = new Piece(index.readLong(), index.readLong(), index.readUTF());
        Content content =
                piece.sizeBytes() <= KEPT_BYTES ? Content.of(onDisk(file, piece).bytes()) : onDisk(file, piece);
        if (!content.sha256().equals(piece.sha256())) {
            throw new IOException(file + " is damaged at byte " + piece.offset());
        }
        return content;
    }

    private static Content onDisk(Path file, Piece piece) {
        return Content.from(() -> {
            InputStream in = new FileInputStream(file.toFile());
            in.skipNBytes(piece.offset());
            return BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount(piece.sizeBytes())
                    .get();
        });
    }
}
