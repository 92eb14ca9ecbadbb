package stringent.submission;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.language.SourceFile;

/** What a student sends, and when it arrived. The assignment is null for practice. */
public record NewSubmission(
        User user, long versionId, @Nullable Long assignmentId, SourceFile source, Instant receivedAt) {}
