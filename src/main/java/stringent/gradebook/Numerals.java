package stringent.gradebook;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file writes its numbers: 1,200.50 or 1.200,50. */
enum Numerals {
    POINT,
    COMMA,
    UNKNOWN;

    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[ '’](?=\\d{3})");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d{1,9}|[1-9]\\d{0,2}(?:,\\d{3}){1,2})(?:\\.\\d{1,9})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d{1,9}|[1-9]\\d{0,2}(?:\\.\\d{3}){1,2})(?:,\\d{1,9})?");

    /** By the first cell that can be read in only one way. */
    static Numerals of(Stream<String> cells) {
        return cells.map(Numerals::shownBy)
                .filter(shown -> shown != UNKNOWN)
                .findFirst()
                .orElse(UNKNOWN);
    }

    private static Numerals shownBy(String cell) {
        String text = GROUPING.matcher(cell).replaceAll("");
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches() ? UNKNOWN : point ? POINT : COMMA;
    }

    /** Empty for what is no number, and for "1.200" where nothing shows whether it is 1.2 or 1200. */
    Optional<BigDecimal> read(String cell) {
        String text = GROUPING.matcher(cell).replaceAll("");
        Numerals shown = shownBy(text);
        Numerals used = shown != UNKNOWN ? shown : text.matches("\\d+") ? POINT : this;
        if (used == POINT && WITH_POINT.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(",", "")));
        }
        if (used == COMMA && WITH_COMMA.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(".", "").replace(',', '.')));
        }
        return Optional.empty();
    }
}
