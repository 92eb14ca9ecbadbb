package stringent.roster;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.files.UserError;
import stringent.roster.Table.Row;

/** Finds by their cells the columns that no heading names, and has the user asked wherever they could be another thing. */
final class ContentGuess {
    private static final Pattern SOMEONE_ELSE = Pattern.compile(
            "(?iu)parent|guardian|advis[oe]r|instructor|teacher|tutor|supervisor|mentor|eltern|betreuer|家长|导师|教师");

    /** Capitals and small letters with digits make a password, 2001-05-12 a date, and c5smith a login. */
    private static final Pattern NO_ID =
            Pattern.compile("(?=.*[a-z]).*[A-Z].*|\\d{4}-\\d\\d?-\\d\\d?|[a-z]{1,3}\\d+[a-z]{2,}\\d*");

    private static final Pattern CHINESE_MOBILE = Pattern.compile("1[3-9]\\d{9}");

    private static final int LEAST_COUNTED_ROWS = 3;

    private final RosterFormat format;
    private final Table table;
    private final Columns columns;

    ContentGuess(RosterFormat format, Table table, Columns columns) {
        this.format = format;
        this.table = table;
        this.columns = columns;
    }

    void complete() {
        if (columns.isUndecided(RosterField.EMAIL)) {
            columns.choose(RosterField.EMAIL, holding(Cells::isEmail));
        }
        if (SOMEONE_ELSE.matcher(columns.heading(RosterField.EMAIL)).find()) {
            columns.doubt(RosterField.EMAIL);
        }
        if (table.header().stream()
                .noneMatch(heading -> RosterField.named(heading).isPresent())) {
            guessIdAndUsername();
            guessNames();
        }
        if (columns.idsGuessed() && idsAreInDoubt()) {
            boolean needed = columns.sample(RosterField.USERNAME).isEmpty()
                    && columns.sample(RosterField.EMAIL).isEmpty();
            if (needed) {
                columns.doubt(RosterField.ID);
            } else {
                columns.withdraw(RosterField.ID);
            }
        }
        if (Stream.of(RosterField.USERNAME, RosterField.ID, RosterField.EMAIL).noneMatch(columns::has)) {
            guessAnyKey();
        }
    }

    private void guessIdAndUsername() {
        if (columns.isUndecided(RosterField.ID)) {
            columns.choose(
                    RosterField.ID,
                    holding(text -> Cells.looksLikeId(text)
                                    && !NO_ID.matcher(text).matches())
                            .filter(column -> !isCounter(table.sample(column))));
        }
        if (columns.isUndecided(RosterField.USERNAME)) {
            columns.choose(RosterField.USERNAME, holding(Cells::looksLikeLogin));
            if (usernamesMayBePasswords()) {
                columns.withdraw(RosterField.USERNAME);
            }
        }
    }

    /** A password follows the name of its account, which may be an address or an id. */
    private boolean usernamesMayBePasswords() {
        boolean followsAccount = columns.isBefore(RosterField.EMAIL, RosterField.USERNAME)
                || (columns.isBefore(RosterField.ID, RosterField.USERNAME)
                        && columns.sample(RosterField.ID).stream().anyMatch(Cells::looksLikePlainId));
        return followsAccount
                && table.rows().stream()
                        .limit(RosterLimits.SAMPLE_ROWS)
                        .noneMatch(row -> Cells.isLoginOf(
                                columns.text(row, RosterField.USERNAME), columns.text(row, RosterField.EMAIL)));
    }

    private void guessNames() {
        if (!columns.isUndecided(RosterField.NAME) || columns.has(RosterField.FIRST) || columns.has(RosterField.LAST)) {
            return;
        }
        int[] names = holding(Cells::looksLikeName).toArray();
        if (names.length == 2 && columns.isUndecided(RosterField.FIRST) && columns.isUndecided(RosterField.LAST)) {
            columns.choose(RosterField.FIRST, IntStream.of(names[0]));
            columns.choose(RosterField.LAST, IntStream.of(names[1]));
            columns.doubt(RosterField.FIRST);
            columns.doubt(RosterField.LAST);
        } else {
            columns.choose(RosterField.NAME, IntStream.of(names));
        }
    }

    private void guessAnyKey() {
        if (columns.isUndecided(RosterField.USERNAME)) {
            columns.choose(
                    RosterField.USERNAME, holding(text -> Cells.looksLikeLogin(text) || Cells.looksLikeId(text)));
        }
        if (!columns.has(RosterField.USERNAME)) {
            throw new UserError("No column holds a username, a student id or an email address. Add one, with a heading"
                    + " such as \"email\": names alone cannot tell two students apart.");
        }
        columns.doubt(RosterField.USERNAME);
    }

    private boolean idsAreInDoubt() {
        if (isList() || RosterField.named(columns.heading(RosterField.ID)).isEmpty()) {
            return table.rows().stream().limit(RosterLimits.SAMPLE_ROWS).anyMatch(this::mayHoldNoId);
        }
        // Row numbers under "ID" would become usernames, and the next class's list has the same ones.
        List<String> ids = columns.sample(RosterField.ID);
        return format == RosterFormat.TABLE
                && !columns.has(RosterField.USERNAME)
                && ids.size() >= LEAST_COUNTED_ROWS
                && isCounter(ids);
    }

    /** What follows a username or a bare address may be its password, and a short number beside anything a score. */
    private boolean mayHoldNoId(Row row) {
        String id = Cells.wholeNumber(columns.text(row, RosterField.ID));
        boolean underHeading = !columns.heading(RosterField.ID).isEmpty() && !isList();
        boolean followsAccount = (columns.isBefore(RosterField.USERNAME, RosterField.ID)
                        && !columns.text(row, RosterField.USERNAME).isEmpty())
                || (columns.isBefore(RosterField.EMAIL, RosterField.ID)
                        && row.filled().size() == 2
                        && !columns.text(row, RosterField.EMAIL).contains(id));
        return Cells.looksLikeId(id)
                && row.filled().size() > 1
                && (underHeading
                        || followsAccount
                        || !Cells.looksLikePlainId(id)
                        || CHINESE_MOBILE.matcher(id).matches());
    }

    private boolean isList() {
        return format == RosterFormat.LIST;
    }

    private static boolean isCounter(List<String> sample) {
        return IntStream.range(0, sample.size())
                .allMatch(i -> Cells.wholeNumber(sample.get(i)).equals(String.valueOf(i + 1)));
    }

    /** Free columns whose values mostly pass a test and mostly differ, unlike a section or role. */
    private IntStream holding(Predicate<String> test) {
        return columns.free()
                .filter(column -> !Cells.headsPasswords(table.heading(column)))
                .filter(column -> {
                    List<String> sample = table.sample(column);
                    return 2
                                    * sample.stream()
                                            .map(Cells::wholeNumber)
                                            .filter(test)
                                            .distinct()
                                            .count()
                            > sample.size();
                });
    }
}
