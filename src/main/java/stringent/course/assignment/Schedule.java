package stringent.course.assignment;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;

/**
 * When an assignment takes work. Work received at the very instant of a deadline meets it.
 *
 * @param closesAt after this nothing is taken; null takes late work for as long as the course runs
 */
public record Schedule(
        Instant opensAt, Instant dueAt, @Nullable Instant closesAt) {
    public Schedule {
        if (!dueAt.isAfter(opensAt)) {
            throw new UserError("The due time must be after the opening time.");
        }
        if (closesAt != null && closesAt.isBefore(dueAt)) {
            throw new UserError("The closing time cannot be before the due time.");
        }
    }

    /** Where a moment falls in a schedule. */
    public enum Phase {
        UPCOMING,
        OPEN,
        LATE,
        CLOSED;

        public boolean takesWork() {
            return this == OPEN || this == LATE;
        }
    }

    public Phase phaseAt(Instant now) {
        if (now.isBefore(opensAt)) {
            return Phase.UPCOMING;
        }
        if (!now.isAfter(dueAt)) {
            return Phase.OPEN;
        }
        return closedAt(now) ? Phase.CLOSED : Phase.LATE;
    }

    public boolean closedAt(Instant now) {
        return closesAt != null && now.isAfter(closesAt);
    }

    /**
     * How many days late work received at this time is, a started day counting whole. Days follow the calendar of the
     * zone: a day after 20:00 is 20:00 again, be it 23, 24 or 25 hours on.
     */
    public int daysLate(Instant receivedAt, ZoneId zone) {
        if (!receivedAt.isAfter(dueAt)) {
            return 0;
        }
        ZonedDateTime due = dueAt.atZone(zone);
        int days = (int) Math.max(1, Duration.between(dueAt, receivedAt).toDays() - 1);
        while (receivedAt.isAfter(due.plusDays(days).toInstant())) {
            days++;
        }
        return days;
    }

    /**
     * This schedule for someone whose due time was extended. The close moves along, so they keep the same window for
     * late work. An extension never shortens: one that the class's own deadline has overtaken has no effect.
     */
    public Schedule extendedTo(Instant personalDue, ZoneId zone) {
        if (!personalDue.isAfter(dueAt)) {
            return this;
        }
        if (closesAt == null) {
            return new Schedule(opensAt, personalDue, null);
        }
        long windowSeconds = ChronoUnit.SECONDS.between(local(dueAt, zone), local(closesAt, zone));
        Instant shifted = ZonedDateTime.ofLocal(
                        local(personalDue, zone).plusSeconds(windowSeconds),
                        zone,
                        zone.getRules().getOffset(personalDue))
                .toInstant();
        return new Schedule(opensAt, personalDue, latest(latest(shifted, personalDue), closesAt));
    }

    /** The same times of day, a number of calendar days later. */
    Schedule plusDays(long days, ZoneId zone) {
        Instant opens = opensAt.atZone(zone).plusDays(days).toInstant();
        Instant due = dueAt.atZone(zone).plusDays(days).toInstant();
        // A change of clocks on the new date can swallow a short window; its length is then kept instead.
        Instant dueAfterOpening = due.isAfter(opens) ? due : opens.plus(Duration.between(opensAt, dueAt));
        return new Schedule(
                opens,
                dueAfterOpening,
                closesAt == null
                        ? null
                        : latest(closesAt.atZone(zone).plusDays(days).toInstant(), dueAfterOpening));
    }

    private static LocalDateTime local(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone);
    }

    private static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
