package stringent.explain.diagnosis;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a rejected program goes wrong. It names lines, and never says what to write there.
 *
 * @param message all that was found, in plain sentences
 * @param clues at most three, each of another line, the likeliest first
 * @param table null unless a table of the program's is wrong
 * @param rightTable the name of a table that was found to be right; otherwise empty
 * @param stop null unless the program crashes or hangs on the counterexample
 */
@JsonIgnoreProperties(
        value = {"lines", "files"},
        allowGetters = true)
public record Diagnosis(
        String message,
        Fault fault,
        List<Clue> clues,
        @Nullable WrongTable table,
        String rightTable,
        @Nullable Stop stop) {

    public static final int MOST_LINES = 3;

    /** The kinds of fault by which a class's mistakes are counted. Their names are stored, so they must not change. */
    public enum Fault {
        @JsonProperty("wrongTable")
        WRONG_TABLE("The table is built wrongly"),
        @JsonProperty("afterTable")
        AFTER_TABLE("The table is right, and the fault comes after it"),
        @JsonProperty("crash")
        CRASH("The program crashes"),
        @JsonProperty("hang")
        HANG("The program does not end"),
        @JsonProperty("slip")
        SLIP("One line has a slip"),
        @JsonProperty("lead")
        LEAD("No small change was found to mend it");

        private final String words;

        Fault(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public Diagnosis {
        clues = List.copyOf(clues);
    }

    @JsonProperty
    public List<Integer> lines() {
        return clues.stream().map(Clue::line).toList();
    }

    /** The file of each of the {@link #lines}. */
    @JsonProperty
    public List<String> files() {
        return clues.stream().map(Clue::file).toList();
    }
}
