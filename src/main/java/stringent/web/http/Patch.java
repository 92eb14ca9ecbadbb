package stringent.web.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Describes a text by the lines of an earlier one, so that a change to one row of a long table sends that row alone.
 * Each line of a patch is either {@code +TEXT}, a new line, or {@code =START,END}, a half-open range of earlier lines.
 * live.js applies it.
 */
final class Patch {
    private Patch() {}

    static String between(List<String> earlier, List<String> later) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < earlier.size(); i++) {
            places.putIfAbsent(earlier.get(i), i);
        }
        StringJoiner patch = new StringJoiner("\n");
        int next = 0;
        while (next < later.size()) {
            Integer start = places.get(later.get(next));
            if (start == null) {
                patch.add("+" + later.get(next++));
                continue;
            }
            int end = start;
            while (next < later.size()
                    && end < earlier.size()
                    && earlier.get(end).equals(later.get(next))) {
                end++;
                next++;
            }
            patch.add("=" + start + "," + end);
        }
        return patch.toString();
    }
}
