package stringent.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.DataUtils;

/** Which chunk of an H2 file, and where, as the file's header names it. Each header is one line of keys and values. */
record ChunkAddress(long id, long block, long version) {
    static final int BLOCK_BYTES = 4096;

    static ChunkAddress of(ByteBuffer chunk, long position) {
        Map<String, String> fields = firstLine(chunk);
        return new ChunkAddress(number(fields, "chunk"), position / BLOCK_BYTES, number(fields, "version"));
    }

    boolean isNewerThan(ByteBuffer fileHeader) {
        return version > number(firstLine(fileHeader), "version");
    }

    /** That file header, changed to name this chunk. It stands twice, in a block each. */
    ByteBuffer namedIn(ByteBuffer fileHeader) {
        Map<String, String> fields = firstLine(fileHeader);
        fields.remove("fletcher");
        fields.remove("clean");
        fields.put("chunk", Long.toHexString(id));
        fields.put("block", Long.toHexString(block));
        fields.put("version", Long.toHexString(version));
        StringBuilder line = DataUtils.appendMap(new StringBuilder(), new HashMap<>(fields));
        byte[] summed = line.toString().getBytes(ISO_8859_1);
        DataUtils.appendMap(line, "fletcher", DataUtils.getFletcher32(summed, 0, summed.length));
        byte[] bytes = (line + "\n").getBytes(ISO_8859_1);
        return ByteBuffer.allocate(2 * BLOCK_BYTES).put(0, bytes).put(BLOCK_BYTES, bytes);
    }

    private static Map<String, String> firstLine(ByteBuffer bytes) {
        String text = ISO_8859_1
                .decode(bytes.slice(0, Math.min(BLOCK_BYTES, bytes.limit())))
                .toString();
        return DataUtils.parseMap(text.substring(0, text.indexOf('\n')).strip());
    }

    private static long number(Map<String, String> fields, String key) {
        return DataUtils.readHexLong(fields, key, 0);
    }
}
