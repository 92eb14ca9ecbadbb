package stringent.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One immutable version of a problem. Numbers count from 1 within the problem, and the hash is that of its files. */
public record ProblemVersion(
        long id,
        long problemId,
        String name,
        int number,
        String hash,
        String title,
        @Nullable Long authorId,
        Instant createdAt) {}
