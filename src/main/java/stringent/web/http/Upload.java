package stringent.web.http;

import java.io.IOException;
import java.io.InputStream;

/** A file sent with a form. It can be read until the handler returns; a large one waits on disk, not on the heap. */
public final class Upload {
    private final String path;
    private final long sizeBytes;
    private final Content content;

    @FunctionalInterface
    interface Content {
        InputStream open() throws IOException;
    }

    Upload(String sentName, long sizeBytes, Content content) {
        this.path = sentName;
        this.sizeBytes = sizeBytes;
        this.content = content;
    }

    /** The sender's name for the file, without folders. It is their text: never use it as a path. */
    public String fileName() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** The name with any folders that the sender gave it, unchecked. */
    public String path() {
        return path;
    }

    public long sizeBytes() {
        return sizeBytes;
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    public byte[] bytes() throws IOException {
        try (InputStream in = open()) {
            return in.readAllBytes();
        }
    }
}
