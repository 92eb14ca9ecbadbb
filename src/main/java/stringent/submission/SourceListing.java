package stringent.submission;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.language.LeftOut;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/**
 * Which files a submission or a run has. Their bytes are stored end to end, and this, as JSON, beside them. A lone file
 * that came with nothing else needs no listing: its row names it.
 */
public record SourceListing(List<Item> files, List<LeftOut> leftOut) {
    private static final int MAX_NAME = 255;

    /** One file, in the order of the bytes. */
    public record Item(String name, int sizeBytes) {}

    public boolean isSeveral() {
        return files.size() > 1;
    }

    public List<String> names() {
        return files.stream().map(Item::name).toList();
    }

    /** Null where none is needed. */
    static byte @Nullable [] packed(SourceSet sources) {
        if (!sources.isSeveral() && sources.leftOut().isEmpty()) {
            return null;
        }
        List<Item> items = sources.files().stream()
                .map(file -> new Item(sources.isSeveral() ? file.name() : fileName(sources), file.sizeBytes()))
                .toList();
        return Packed.pack(new SourceListing(items, sources.leftOut()));
    }

    static SourceListing unpacked(byte @Nullable [] packed, String fileName, int sizeBytes) {
        return packed == null
                ? new SourceListing(List.of(new Item(fileName, sizeBytes)), List.of())
                : Packed.unpack(packed, SourceListing.class);
    }

    static byte[] joined(SourceSet sources) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        sources.files().forEach(file -> bytes.writeBytes(file.bytes()));
        return bytes.toByteArray();
    }

    static SourceSet sources(byte @Nullable [] packed, String fileName, byte[] joined) {
        SourceListing listing = unpacked(packed, fileName, joined.length);
        List<SourceFile> files = new ArrayList<>();
        int start = 0;
        for (Item item : listing.files()) {
            files.add(new SourceFile(item.name(), Arrays.copyOfRange(joined, start, start + item.sizeBytes())));
            start += item.sizeBytes();
        }
        return new SourceSet(files, listing.leftOut());
    }

    /**
     * The name for the row, which is the first file's. Some browsers send a whole path with a lone file. A name that is
     * too long keeps its end, which tells the kind of file.
     */
    static String fileName(SourceSet sources) {
        String path = sources.first().name().replace('\\', '/');
        String name = (sources.isSeveral() ? path : path.substring(path.lastIndexOf('/') + 1))
                .replaceAll("[\\p{Cc}\\p{Cf}]", "")
                .strip();
        return name.substring(Math.max(0, name.length() - MAX_NAME));
    }
}
