package stringent.cli.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.UUID;
import stringent.files.RelativeNames;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/** A solution as a multipart form. Only its sources leave this machine, with the names of what was left out. */
final class SolutionForm {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    SolutionForm(SourceSet sources) {
        for (SourceFile file : sources.files()) {
            String name = sources.isSeveral() ? file.name() : RelativeNames.lastPart(file.name());
            add("name=\"file\"; filename=\"" + name.replaceAll("[\\p{Cc}\"\\\\]", "_") + "\"", file.bytes());
        }
        sources.leftOut().forEach(left -> with("leftOut", left.reason() + " " + left.file()));
    }

    void with(String field, String text) {
        add("name=\"" + field + "\"", text.getBytes(UTF_8));
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    byte[] bytes() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(parts.toByteArray());
        whole.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return whole.toByteArray();
    }

    private void add(String disposition, byte[] content) {
        parts.writeBytes(
                ("--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        parts.writeBytes(content);
        parts.writeBytes("\r\n".getBytes(UTF_8));
    }
}
