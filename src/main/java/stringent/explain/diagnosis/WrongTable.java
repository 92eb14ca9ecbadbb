package stringent.explain.diagnosis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program's own table beside the right one, in the program's own convention, on the smallest input found on which
 * they differ.
 *
 * @param name what the program calls it
 * @param kind what it is meant to hold, such as {@code the Z function}
 * @param index that of the first wrong entry
 * @param line the last to write that entry; if none did, the line that made the table
 * @param step the number of the step at which that line ran, as every trace of this input counts them
 * @param written whether any line wrote the entry
 */
public record WrongTable(
        String name,
        String kind,
        int index,
        int expected,
        int actual,
        String input,
        String file,
        int line,
        long step,
        boolean written,
        List<Entry> entries) {

    /**
     * One place in the table.
     *
     * @param label the letter or the trie's node that it stands for, or nothing
     * @param expected null where any value will do
     */
    public record Entry(int index, String label, @Nullable Integer expected, int actual) {
        public boolean differs() {
            return expected != null && expected != actual;
        }
    }

    public WrongTable {
        entries = List.copyOf(entries);
    }
}
