package stringent.explain.weakness;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Two words that a program takes for equal, and the hashes under which they collide. */
public record Collision(List<String> words, List<Constants> hashes) {
    static final int READABLE_LETTERS = 60;

    /** As text, since JSON's readers round long numbers. A modulus may read "2^64" or "2^61 - 1". */
    public record Constants(String base, String modulus, String file, int line) {}

    public Collision {
        words = List.copyOf(words);
        hashes = List.copyOf(hashes);
    }

    /** Whether the message gives only the words' length. */
    public boolean tooLongToRead() {
        return words.get(0).length() > READABLE_LETTERS;
    }

    /** What opens the lesson on these constants, or on the first two of them. */
    public String lessonQuery() {
        return query(hashes.get(0), "") + (hashes.size() > 1 ? "&" + query(hashes.get(1), "2") : "");
    }

    private static String query(Constants hash, String suffix) {
        return "base%s=%s&modulus%s=%s"
                .formatted(suffix, hash.base(), suffix, URLEncoder.encode(hash.modulus(), StandardCharsets.UTF_8));
    }
}
