package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import stringent.files.Bundled;
import stringent.files.Hashes;
import stringent.files.NotFound;

/**
 * Serves web/static, and each WebJar as lib/NAME, below a prefix that changes whenever any of them does. So browsers
 * may keep them for ever, and modules can import each other by relative paths.
 */
final class Assets {
    static final String ROOT = "/static/";

    private static final String FOLDER = "web/static";
    private static final List<String> LIBRARIES = List.of("codemirror", "katex", "tweetnacl");
    private static final Pattern PATH =
            Pattern.compile(ROOT + "(\\w+)/(?:lib/(\\w+)/)?((?:[\\w-]+/){0,8}[\\w.-]+\\.(\\w+))");
    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    private final Map<String, String> libraryFolders = new HashMap<>();
    private final Map<String, byte[]> zipped = new ConcurrentHashMap<>();
    private final String version;

    Assets() {
        MessageDigest digest = Hashes.newSha256();
        for (String library : LIBRARIES) {
            String folder = Bundled.webjarFolder(library);
            libraryFolders.put(library, folder);
            digest.update(folder.getBytes(UTF_8));
        }
        Bundled.list(FOLDER).forEach(name -> digest.update(Bundled.read(FOLDER + "/" + name)));
        version = Hashes.hex(digest).substring(0, 12);
    }

    String prefix() {
        return ROOT + version;
    }

    Response serve(Request request) {
        Matcher path = PATH.matcher(request.path());
        String type = path.matches() ? TYPES.get(path.group(4)) : null;
        String folder = type == null || path.group(2) == null ? FOLDER : libraryFolders.get(path.group(2));
        if (type == null || folder == null || Assets.class.getResource("/" + folder + "/" + path.group(3)) == null) {
            throw new NotFound("There is no such file.");
        }
        String resource = folder + "/" + path.group(3);
        Response response = request.header("Accept-Encoding").orElse("").contains("gzip")
                ? Response.bytes(type, zipped.computeIfAbsent(resource, Assets::gzip))
                        .header("Content-Encoding", "gzip")
                : Response.bytes(type, Bundled.read(resource));
        // During an upgrade, a page from one node may ask another for a version that it does not have.
        String caching = path.group(1).equals(version) ? "public, max-age=31536000, immutable" : "no-store";
        return response.header("Cache-Control", caching).header("Vary", "Accept-Encoding");
    }

    private static byte[] gzip(String resource) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(Bundled.read(resource));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
