package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.StreamSupport;
import org.eclipse.jetty.ee11.servlet.ServletContextRequest;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Reads a request's body once, within a limit. */
final class Body implements AutoCloseable {
    /** The most that is read into the heap. A route that takes more takes it as files, which wait on disk. */
    private static final int IN_MEMORY_BYTES = 32 << 20;

    /** For all large bodies at once. Without it, visitors could fill the heap by sending a few MiB on every thread. */
    private static final int SHARED_BYTES = 4 * IN_MEMORY_BYTES;

    /** Takes nothing from the shared room, so that large bodies cannot keep a submission out. */
    private static final int SMALL_BYTES = 1 << 20;

    private static final int IN_MEMORY_PART_BYTES = 1 << 20;
    private static final long MAX_SKIPPED_BYTES = 64L << 20;
    private static final int MAX_PARTS = 5000;
    private static final int MAX_FIELDS = 50_000;

    private final HttpServletRequest servlet;
    private final Semaphore room;
    private int heldBytes;
    private long maxBytes = Route.USUAL_BODY_BYTES;
    private byte @Nullable [] bytes;
    private @Nullable Form form;

    Body(HttpServletRequest servlet, Semaphore room) {
        this.servlet = servlet;
        this.room = room;
    }

    /** The bytes of heap that one server's bodies share. */
    static Semaphore newRoom() {
        return new Semaphore(SHARED_BYTES);
    }

    @Override
    public void close() {
        room.release(heldBytes);
        heldBytes = 0;
    }

    void limit(long bodyBytes) {
        maxBytes = bodyBytes;
    }

    byte[] bytes() {
        if (bytes == null) {
            int mostBytes = (int) Math.min(maxBytes, IN_MEMORY_BYTES);
            admit(mostBytes);
            try {
                byte[] read = readUpTo(mostBytes + 1);
                checkLength(read.length, mostBytes);
                bytes = read;
            } catch (IOException e) {
                throw new HttpError(400, "The request was cut off before it had all arrived. Send it again.");
            }
        }
        return bytes;
    }

    private byte[] readUpTo(int count) throws IOException {
        InputStream in = servlet.getInputStream();
        byte[] start = in.readNBytes(Math.min(count, SMALL_BYTES + 1));
        if (start.length <= SMALL_BYTES) {
            return start;
        }
        makeRoom(count);
        return new SequenceInputStream(new ByteArrayInputStream(start), in).readNBytes(count);
    }

    Form form() {
        if (form == null) {
            // A body can be read only once, so a form that proves unreadable stays empty.
            form = Form.EMPTY;
            if (isMultipart()) {
                form = HeldForm.restore(multipart());
            } else if (hasType("application/x-www-form-urlencoded")) {
                form = HeldForm.restore(new Form(decode(new String(bytes(), UTF_8)), Map.of()));
            }
        }
        return form;
    }

    boolean isMultipart() {
        return hasType("multipart/form-data");
    }

    /** The form if it has been read, for showing it again. */
    Form formSoFar() {
        return form == null ? Form.EMPTY : form;
    }

    /**
     * Reads past what a refused request still has to send, and says whether that was all of it. Closing a connection
     * on unread bytes resets it, and the sender would see the reset in place of the reason.
     */
    boolean skipRest() {
        boolean awaitsLeave = servlet.getHeader("Expect") != null && form == null && bytes == null;
        if (awaitsLeave || servlet.getContentLengthLong() > MAX_SKIPPED_BYTES) {
            return false;
        }
        try {
            return servlet.getInputStream().skip(MAX_SKIPPED_BYTES) < MAX_SKIPPED_BYTES;
        } catch (IOException senderLeft) {
            return false;
        }
    }

    /** Reads a query string or a form's body. */
    static Map<String, List<String>> decode(String encoded) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        String[] pairs = encoded.split("&", MAX_FIELDS + 1);
        if (pairs.length > MAX_FIELDS) {
            throw new HttpError(413, "The form has more than " + Formats.number(MAX_FIELDS) + " fields.");
        }
        try {
            for (String pair : pairs) {
                String[] sides = pair.split("=", 2);
                if (!pair.isEmpty()) {
                    String value = sides.length == 2 ? URLDecoder.decode(sides[1], UTF_8) : "";
                    add(fields, URLDecoder.decode(sides[0], UTF_8), value);
                }
            }
        } catch (IllegalArgumentException e) {
            throw new HttpError(400, "The address or form holds a % that is not followed by two hexadecimal digits.");
        }
        return fields;
    }

    private boolean hasType(String mediaType) {
        return String.valueOf(servlet.getContentType()).toLowerCase(Locale.ROOT).startsWith(mediaType);
    }

    private Form multipart() {
        admit(maxBytes);
        Map<String, List<String>> fields = new LinkedHashMap<>();
        Map<String, List<Upload>> uploads = new LinkedHashMap<>();
        long textBytes = 0;
        MultiPartFormData.Parts parts = parts();
        makeRoom(StreamSupport.stream(parts.spliterator(), false)
                .mapToLong(MultiPart.Part::getLength)
                .sum());
        for (MultiPart.Part part : parts) {
            String name = Objects.requireNonNullElse(part.getName(), "");
            String fileName = part.getFileName();
            Upload content = new Upload(
                    fileName == null ? "" : fileName,
                    part.getLength(),
                    () -> Content.Source.asInputStream(part.createContentSource()));
            if (fileName == null) {
                textBytes += content.sizeBytes();
                checkLength(textBytes, IN_MEMORY_BYTES);
                add(fields, name, textOf(content));
            } else if (!fileName.isEmpty() || content.sizeBytes() > 0) {
                // A browser sends a part with neither name nor content where no file was chosen.
                add(uploads, name, content);
            }
        }
        return new Form(fields, uploads);
    }

    /** Jetty deletes the parts' files when the exchange ends. The servlet API has no limit on parts for each route. */
    private MultiPartFormData.Parts parts() {
        boolean fitsInMemory = maxBytes <= IN_MEMORY_BYTES;
        int maxParts = fitsInMemory ? MAX_PARTS : IN_MEMORY_BYTES / IN_MEMORY_PART_BYTES;
        long partBytes = fitsInMemory ? maxBytes : IN_MEMORY_PART_BYTES;
        MultiPartConfig limits = new MultiPartConfig.Builder()
                .location(Path.of(System.getProperty("java.io.tmpdir")))
                .maxSize(maxBytes)
                .maxPartSize(maxBytes)
                .maxParts(maxParts)
                .maxMemoryPartSize(servlet.getContentLengthLong() < 0 ? SMALL_BYTES / maxParts : partBytes)
                .useFilesForPartsWithoutFileName(true)
                .build();
        ServletContextRequest request = ServletContextRequest.getServletContextRequest(servlet);
        try {
            return MultiPartFormData.getParts(request, request, servlet.getContentType(), limits);
        } catch (RuntimeException unreadable) {
            throw new HttpError(
                    400,
                    "The upload was cut off or damaged, or has over " + Formats.bytes(maxBytes) + " or "
                            + Formats.count(limits.getMaxParts(), "part") + ". Send it again.");
        }
    }

    private static String textOf(Upload part) {
        try {
            return new String(part.bytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Browsers send every line end as CR LF. No one types a NUL, and PostgreSQL cannot store one. */
    private static void add(Map<String, List<String>> fields, String name, String value) {
        fields.computeIfAbsent(name, unused -> new ArrayList<>())
                .add(value.replace("\r\n", "\n").replace('\0', '\uFFFD'));
    }

    static void add(Map<String, List<Upload>> uploads, String name, Upload file) {
        uploads.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
    }

    /** A body of unstated length is most likely a small one, so it takes room only once it has proved to be large. */
    private void admit(long mostBytes) {
        checkLength(servlet.getContentLengthLong(), mostBytes);
        makeRoom(servlet.getContentLengthLong());
    }

    private void makeRoom(long bodyBytes) {
        int wantedBytes = (int) Math.min(bodyBytes, IN_MEMORY_BYTES);
        if (wantedBytes > SMALL_BYTES && heldBytes == 0) {
            if (!room.tryAcquire(wantedBytes)) {
                throw new HttpError(503, "The site is taking several large uploads. Send yours again in a minute.");
            }
            heldBytes = wantedBytes;
        }
    }

    private static void checkLength(long lengthBytes, long mostBytes) {
        if (lengthBytes > mostBytes) {
            throw new HttpError(413, "That is too large: at most " + Formats.bytes(mostBytes) + " can be sent here.");
        }
    }
}
