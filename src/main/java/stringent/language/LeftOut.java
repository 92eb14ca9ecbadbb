package stringent.language;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Something that was sent with a solution and is no part of it.
 *
 * @param file its name; a folder's ends in a slash, and {@link #MORE} stands for the rest of a long list
 */
public record LeftOut(String file, Reason reason) {
    public static final String MORE = "…";

    /** Stored by name. */
    public enum Reason {
        TEST("Tests"),
        DESCRIPTOR("Module and package descriptors"),
        EMPTY("Empty files"),
        COPY("Copies of another source"),
        BUILD_OUTPUT("Build output"),
        SETTINGS("Hidden files and IDE settings"),
        NOT_SOURCE("Not source code"),
        LITTER("Added by macOS or Windows");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** The names under each reason, for a person to read. */
    public static Map<Reason, String> byReason(List<LeftOut> all) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        LeftOut::reason, TreeMap::new, Collectors.mapping(LeftOut::file, Collectors.joining(", "))));
    }
}
