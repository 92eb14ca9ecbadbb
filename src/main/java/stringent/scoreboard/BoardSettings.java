package stringent.scoreboard;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Assignment;

/**
 * How a course's scoreboards are shown. The audience and the choice of names hold for all of them, since a board with
 * real names would give away the aliases of another.
 *
 * @param scoring of the board of the whole course
 * @param linkSecret the last part of the public link
 */
public record BoardSettings(
        Audience audience,
        boolean realNames,
        Scoring scoring,
        String aliasSalt,
        String linkSecret,
        Map<Long, Stored> byAssignment) {

    /** Who may look. The members of the practice scoreboard are all who are signed in, and its staff the admins. */
    public enum Audience {
        STAFF,
        MEMBERS,
        PUBLIC
    }

    /**
     * How one assignment is ranked.
     *
     * @param staffOnly also keeps it off the students' board of the whole course
     * @param freezeAt results of work received from then on are hidden from all but staff
     */
    public record ForAssignment(
            Scoring scoring, boolean staffOnly, @Nullable Instant freezeAt) {}

    /** A {@link ForAssignment} whose {@code staffOnly} is null unless it departs from the exam setting. */
    public record Stored(
            long assignmentId,
            Scoring scoring,
            @Nullable Boolean staffOnly,
            @Nullable Instant freezeAt) {

        static Stored of(Assignment assignment, ForAssignment own) {
            Boolean staffOnly = own.staffOnly() == assignment.rules().exam() ? null : own.staffOnly();
            return new Stored(assignment.id(), own.scoring(), staffOnly, own.freezeAt());
        }
    }

    /** Until an instructor decides otherwise, an exam's results are for staff only, also if it is made one later. */
    public ForAssignment of(Assignment assignment) {
        Stored own =
                byAssignment.getOrDefault(assignment.id(), new Stored(assignment.id(), Scoring.POINTS, null, null));
        return new ForAssignment(
                own.scoring(),
                Objects.requireNonNullElse(own.staffOnly(), assignment.rules().exam()),
                own.freezeAt());
    }

    /** Whether students can see the board of this assignment or, with none, of the course. */
    boolean showsStudents(@Nullable Assignment assignment, Instant now) {
        return audience != Audience.STAFF
                && (assignment == null
                        || !(now.isBefore(assignment.schedule().opensAt())
                                || of(assignment).staffOnly()));
    }

    /** A new map of the freezes by assignment, those still ahead included. */
    Map<Long, Instant> freezes() {
        Map<Long, Instant> freezes = new HashMap<>();
        byAssignment.forEach((id, own) -> {
            if (own.freezeAt() != null) {
                freezes.put(id, own.freezeAt());
            }
        });
        return freezes;
    }
}
