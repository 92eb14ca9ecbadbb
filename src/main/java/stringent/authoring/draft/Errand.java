package stringent.authoring.draft;

import org.jspecify.annotations.Nullable;

/**
 * A question about a draft that takes a worker to answer.
 *
 * @param filesHash of the files that it is about
 * @param activity what the worker is doing, or why it finished without an outcome; empty while it waits
 */
public record Errand<T>(
        long id,
        String filesHash,
        String question,
        boolean finished,
        String activity,
        @Nullable T outcome) {
    public boolean isAbout(Draft draft) {
        return filesHash.equals(draft.filesHash());
    }
}
