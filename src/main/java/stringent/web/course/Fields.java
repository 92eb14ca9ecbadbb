package stringent.web.course;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import stringent.files.UserError;
import stringent.web.http.Form;

/** Reads typed values out of a form. {@code label} names the field in a refusal. */
public final class Fields {
    private Fields() {}

    /** Absent when blank. */
    static Optional<Integer> integer(Form form, String name, String label) {
        return form.optional(name).map(unused -> form.integer(name, label));
    }

    static long id(Form form, String name) {
        String text = form.text(name).strip();
        if (!text.matches("[0-9]{1,18}")) {
            throw new UserError("Choose the " + name + ".");
        }
        return Long.parseLong(text);
    }

    /** Absent when blank. */
    public static Optional<Long> optionalId(Form form, String name) {
        return form.optional(name).map(unused -> id(form, name));
    }

    /** A decimal comma does as well as a point. */
    static BigDecimal decimal(String text, String label) {
        String tidy = text.strip().replace('−', '-').replaceFirst(",(?=[0-9]{1,2}$)", ".");
        if (!tidy.matches("[+-]?([0-9]{1,12}([.][0-9]{0,12})?|[.][0-9]{1,12})")) {
            throw new UserError(label + " must be a number, not \"" + text + "\".");
        }
        return new BigDecimal(tidy);
    }

    public static <E extends Enum<E>> E choice(Form form, String name, Class<E> kind) {
        return Arrays.stream(kind.getEnumConstants())
                .filter(value -> value.name().equalsIgnoreCase(form.text(name)))
                .findFirst()
                .orElseThrow(
                        () -> new UserError("\"" + form.text(name) + "\" is not one of the choices for " + name + "."));
    }

    static ZoneId zone(Form form, String name) {
        String id = form.text(name).strip();
        if (!ZoneId.getAvailableZoneIds().contains(id)) {
            throw new UserError("\"" + id + "\" is not a time zone. Choose one such as America/New_York.");
        }
        return ZoneId.of(id);
    }

    /** A time on the zone's clocks; absent when blank. Of an hour that happens twice, the first is meant. */
    public static Optional<Instant> time(Form form, String name, String label, ZoneId zone) {
        return form.optional(name).map(text -> {
            LocalDateTime local = parse(text, label);
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                throw new UserError(label + ", " + text.replace('T', ' ') + ", does not exist in " + zone
                        + ": the clocks go forward then.");
            }
            return local.atZone(zone).toInstant();
        });
    }

    static Optional<LocalDate> date(Form form, String name, String label) {
        return form.optional(name).map(text -> parse(text + "T00:00", label).toLocalDate());
    }

    /** The value of a {@code datetime-local} input. */
    public static String timeValue(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    private static LocalDateTime parse(String text, String label) {
        try {
            LocalDateTime time = LocalDateTime.parse(text.replace(' ', 'T')).truncatedTo(ChronoUnit.SECONDS);
            if (time.getYear() < 2000 || time.getYear() > 2200) {
                throw new UserError(label + " is in the year " + time.getYear() + ". Write the year with four digits.");
            }
            return time;
        } catch (DateTimeException e) {
            throw new UserError(label + " must be written like 2026-10-31 20:00, not \"" + text + "\".", e);
        }
    }
}
