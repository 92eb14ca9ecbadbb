package stringent.web.http;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stringent.language.LeftOut;

/** How pages write numbers, sizes and times. Templates know it as {@code format}. */
public final class Formats {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.US);

    private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.US);

    Formats() {}

    /** "1,234.5": at most two decimals. */
    public static String number(Number value) {
        return new DecimalFormat("#,##0.##", SYMBOLS).format(value);
    }

    /** "1 test", "2 tests". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String bytes(long bytes) {
        if (bytes < 1 << 10) {
            return count(bytes, "byte");
        }
        return bytes < 1 << 20 ? number(bytes / 1024.0) + " KiB" : number(bytes / (1024.0 * 1024)) + " MiB";
    }

    public static Map<LeftOut.Reason, String> byReason(List<LeftOut> leftOut) {
        return LeftOut.byReason(leftOut);
    }

    public static String millis(long millis) {
        return millis < 1000 ? millis + " ms" : number(millis / 1000.0) + " s";
    }

    public static String duration(Duration duration) {
        return millis(duration.toMillis());
    }

    /** "Sat 31 Oct 2026, 20:00 EDT". */
    public static String time(Instant instant, ZoneId zone) {
        return TIME.format(instant.atZone(zone.normalized().equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone));
    }

    public static String utc(Instant instant) {
        return time(instant, ZoneOffset.UTC);
    }

    /** "Least rotation" for {@code least-rotation} or {@code LEAST_ROTATION}. */
    public static String words(Object name) {
        String text = name.toString().replaceAll("[-_]", " ").toLowerCase(Locale.ROOT);
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A message written to follow "stringent: " in a terminal, as it should stand in a page. */
    public static String sentence(String message) {
        boolean plainWord = message.matches("(?s)[a-z]+[ ,].*");
        String text = plainWord ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
        return plainWord && Character.isLetterOrDigit(text.charAt(text.length() - 1)) ? text + "." : text;
    }

    /** The content of a pre or textarea, whose first line end HTML drops: so one is put there to be dropped. */
    public static String verbatim(String text) {
        return "\n" + text;
    }
}
