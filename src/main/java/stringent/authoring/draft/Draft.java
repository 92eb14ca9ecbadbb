package stringent.authoring.draft;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem's working copy, without its files.
 *
 * @param problemId null until it is first published
 * @param notes what the importer had to say, a line each
 * @param savedBy the username of whoever last changed it
 * @param versionNumber of the published version that is current, if any, and {@code versionHash} is of its files
 */
public record Draft(
        long id,
        String name,
        String title,
        long ownerId,
        @Nullable Long problemId,
        String filesHash,
        String notes,
        String savedBy,
        Instant savedAt,
        @Nullable Integer versionNumber,
        @Nullable String versionHash,
        boolean shared) {

    public boolean hasUnpublishedChanges() {
        return !filesHash.equals(versionHash);
    }

    public List<String> noteLines() {
        return notes.lines().toList();
    }

    /** Whether its name is only a stand-in, which publishing would fix for good. */
    public boolean needsAddress() {
        return problemId == null && Addresses.isStandIn(name);
    }
}
