package stringent.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem of this site, with what a list shows of its current version. An unknown topic or difficulty is empty.
 *
 * @param ownerId null where no user wrote it, as for the catalogue
 * @param authorIds the authors of its draft, if it was written on the site
 * @param shared whether every instructor may assign it
 * @param catalogue whether it ships with Stringent
 */
public record StoredProblem(
        long id,
        String name,
        @Nullable Long ownerId,
        boolean shared,
        boolean catalogue,
        long versionId,
        int versionNumber,
        String title,
        String topic,
        String difficulty,
        List<Long> authorIds) {

    public boolean isAuthoredBy(long userId) {
        return (ownerId != null && ownerId == userId) || authorIds.contains(userId);
    }
}
