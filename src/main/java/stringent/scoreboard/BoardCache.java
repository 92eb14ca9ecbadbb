package stringent.scoreboard;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stringent.course.grade.GradedWork;

/**
 * Keeps the boards last looked at, each with what it was made from. A board is never stale, since its facts are fetched
 * anew every time, and however many ask for it at once, one of them works it out.
 */
final class BoardCache {
    /** A board of 2,000 students takes some megabytes. */
    private static final int MOST_BOARDS = 16;

    private final Map<String, Slot> slots = new LinkedHashMap<>(MOST_BOARDS, 0.75f, true);

    /** Holds one board. Use it only while synchronized on it. */
    static final class Slot {
        private @Nullable GradedWork work;
        private @Nullable Object terms;
        private @Nullable Board board;

        /** {@code terms} is whatever else the board depends on. {@code compute} is given the outdated board. */
        @SuppressWarnings("ReferenceEquality") // Unchanged work is the same instance; comparing it would read it all.
        Board get(GradedWork currentWork, Object currentTerms, Function<@Nullable Board, Board> compute) {
            if (board == null || work != currentWork || !currentTerms.equals(terms)) {
                board = compute.apply(board);
                work = currentWork;
                terms = currentTerms;
            }
            return board;
        }
    }

    /** Facts are to be fetched inside {@code use}, so that those who queue for a slot all find the newest. */
    Board with(String key, Function<Slot, Board> use) {
        Slot slot = slot(key);
        synchronized (slot) {
            return use.apply(slot);
        }
    }

    private synchronized Slot slot(String key) {
        Slot slot = slots.computeIfAbsent(key, unused -> new Slot());
        if (slots.size() > MOST_BOARDS) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }
}
