package stringent.submission;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.language.SourceSet;

/** What a student sends, when it arrived, and the rule that held then. The assignment is null for practice. */
public record NewSubmission(
        User user,
        long versionId,
        @Nullable Long assignmentId,
        JudgingRule rule,
        SourceSet source,
        Instant receivedAt) {}
