package stringent.course.assignment;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;

/**
 * What staff ask of one student's {@link Extension}. A part that is null stays as it was.
 *
 * @param days counted from the class's due time
 */
public record Amendment(
        @Nullable Integer days,
        @Nullable Instant dueAt,
        @Nullable Integer extraAttempts,
        @Nullable String reason) {

    public Amendment {
        if (days != null && dueAt != null) {
            throw new UserError("Give either more days or a new due time, not both.");
        }
        if (days != null && (days < 1 || days > 1000)) {
            throw new UserError("The number of days must be between 1 and 1,000.");
        }
    }

    Extension appliedTo(Extension earlier, ZonedDateTime classDue) {
        return new Extension(
                earlier.assignmentId(),
                earlier.accountId(),
                personalDue(earlier.dueAt(), classDue),
                Objects.requireNonNullElse(extraAttempts, earlier.extraAttempts()),
                Objects.requireNonNullElse(reason, earlier.reason()));
    }

    /** An earlier due time that the class's own has since overtaken is given up. */
    private @Nullable Instant personalDue(@Nullable Instant earlier, ZonedDateTime classDue) {
        if (days != null) {
            return classDue.plusDays(days).toInstant();
        }
        if (dueAt != null) {
            return dueAt;
        }
        return earlier != null && earlier.isAfter(classDue.toInstant()) ? earlier : null;
    }
}
