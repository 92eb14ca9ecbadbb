package stringent.authoring.propose.infer;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;

/** One field of the shape that is being written. */
final class FieldDraft {
    private static final int LONGEST_ON_ONE_LINE = 100;

    private final Map<String, String> keys = new LinkedHashMap<>();
    private String name;

    FieldDraft(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    void rename(String other) {
        name = other;
    }

    /** The value is YAML already. */
    FieldDraft with(String key, String value) {
        keys.put(key, value);
        return this;
    }

    FieldDraft withIf(boolean wanted, String key, String value) {
        return wanted ? with(key, value) : this;
    }

    /** A string that bounds another must leave room for it. */
    void startLengthAt(long least) {
        keys.computeIfPresent("length", (key, range) -> range.replaceFirst("^.*\\.\\.", least + ".."));
    }

    boolean has(String key) {
        return keys.containsKey(key);
    }

    String inBraces() {
        return keys.entrySet().stream()
                .map(key -> key.getKey() + ": " + key.getValue())
                .collect(joining(", ", name + ": {", "}"));
    }

    /** As it follows the dash of its line. */
    String yaml() {
        return inBraces().length() <= LONGEST_ON_ONE_LINE
                ? inBraces()
                : keys.entrySet().stream()
                        .map(key -> "\n      " + key.getKey() + ": " + key.getValue())
                        .collect(joining("", name + ":", ""));
    }

    static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
