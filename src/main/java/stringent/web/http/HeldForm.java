package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A form that could not be taken yet, packed into one hidden field so that it outlives a sign-in. The page holds it,
 * not the server, so a visitor can fill no storage this way. Posted back as {@code _held}, it is the form it was.
 *
 * @param action the local path that the form was sent to
 * @param packed the fields and files
 */
public record HeldForm(String action, String packed) {
    /** Marks a field whose files were too large to hold, so that the form is not taken as if it had had none. */
    static final String DROPPED_PREFIX = "_dropped.";

    private static final String FIELD = "_held";
    private static final String FILE_PREFIX = "_file.";
    private static final int LONG_TEXT_CHARS = 40;

    /** Leaves out passwords, which are never sent back, and the old CSRF token. */
    static HeldForm of(String action, Form form) throws IOException {
        StringJoiner packed = new StringJoiner("&");
        form.fields().forEach((name, values) -> {
            if (!name.startsWith("_") && !name.contains("password")) {
                values.forEach(value -> packed.add(pair(name, value)));
            }
        });
        boolean small = form.uploads().values().stream()
                        .flatMap(List::stream)
                        .mapToLong(Upload::sizeBytes)
                        .sum()
                <= Route.USUAL_BODY_BYTES / 2;
        for (Map.Entry<String, List<Upload>> field : form.uploads().entrySet()) {
            for (Upload file : field.getValue()) {
                packed.add(
                        small ? pairs(field.getKey(), file) : pair(DROPPED_PREFIX + field.getKey(), file.fileName()));
            }
        }
        return new HeldForm(action, packed.toString());
    }

    static Form restore(Form sent) {
        if (!sent.has(FIELD)) {
            return sent;
        }
        Map<String, List<String>> fields = new LinkedHashMap<>(sent.fields());
        Map<String, List<Upload>> uploads = new LinkedHashMap<>(sent.uploads());
        fields.remove(FIELD);
        Body.decode(sent.text(FIELD)).forEach((name, values) -> {
            if (name.startsWith(FILE_PREFIX) && values.size() % 2 == 0) {
                for (int i = 0; i < values.size(); i += 2) {
                    Body.add(uploads, name.substring(FILE_PREFIX.length()), upload(values.get(i), values.get(i + 1)));
                }
            } else {
                fields.putIfAbsent(name, values);
            }
        });
        return new Form(fields, uploads);
    }

    /** The longer texts, which their author may want to see and copy. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        Body.decode(packed)
                .forEach((name, values) -> values.stream()
                        .filter(value -> !name.startsWith(FILE_PREFIX) && value.length() >= LONG_TEXT_CHARS)
                        .forEach(texts::add));
        return texts;
    }

    private static Upload upload(String fileName, String base64) {
        try {
            byte[] content = Base64.getUrlDecoder().decode(base64);
            return new Upload(fileName, content.length, () -> new ByteArrayInputStream(content));
        } catch (IllegalArgumentException e) {
            throw new HttpError(400, "The kept copy of " + fileName + " is damaged. Choose the file again.");
        }
    }

    private static String pairs(String name, Upload file) throws IOException {
        return pair(FILE_PREFIX + name, file.path()) + "&"
                + pair(FILE_PREFIX + name, Base64.getUrlEncoder().encodeToString(file.bytes()));
    }

    private static String pair(String name, String value) {
        return URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
    }
}
