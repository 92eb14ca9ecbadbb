package stringent.language.java.jvm;

import java.security.MessageDigest;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import stringent.files.Hashes;

/** The trusted algorithms as bytes. A runner can read them from no file: only an author's program is sent a copy. */
public final class Library {
    static final String FOLDER = "stringent/algorithms";

    private static final Map<String, byte[]> CLASSES = load();
    private static final String HASH = hashOf(CLASSES);

    private Library() {}

    /** By binary name. */
    public static Map<String, byte[]> classes() {
        return CLASSES;
    }

    /** Changes whenever an answer could. */
    public static String hash() {
        return HASH;
    }

    private static Map<String, byte[]> load() {
        Map<String, byte[]> classes = new TreeMap<>();
        GuestFiles.classesIn(FOLDER)
                .forEach((path, code) -> classes.put(path.replace(".class", "").replace('/', '.'), code));
        return Collections.unmodifiableMap(classes);
    }

    private static String hashOf(Map<String, byte[]> classes) {
        MessageDigest digest = Hashes.newSha256();
        classes.values().forEach(digest::update);
        return Hashes.hex(digest);
    }
}
