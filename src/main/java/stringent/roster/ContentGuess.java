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
        if (columns.isUndecided(ColumnKind.EMAIL)) {
            columns.choose(ColumnKind.EMAIL, holding(Cells::isEmail));
        }
        if (SOMEONE_ELSE.matcher(columns.heading(ColumnKind.EMAIL)).find()) {
            columns.doubt(ColumnKind.EMAIL);
        }
        if (table.header().stream()
                .noneMatch(heading -> ColumnKind.named(heading).isPresent())) {
            guessIdAndUsername();
            guessNames();
        }
        if (columns.idsGuessed() && idsAreInDoubt()) {
            boolean needed = columns.sample(ColumnKind.USERNAME).isEmpty()
                    && columns.sample(ColumnKind.EMAIL).isEmpty();
            if (needed) {
                columns.doubt(ColumnKind.ID);
            } else {
                columns.withdraw(ColumnKind.ID);
            }
        }
        if (Stream.of(ColumnKind.USERNAME, ColumnKind.ID, ColumnKind.EMAIL).noneMatch(columns::has)) {
            guessAnyKey();
        }
    }

    private void guessIdAndUsername() {
        if (columns.isUndecided(ColumnKind.ID)) {
            columns.choose(
                    ColumnKind.ID,
                    holding(text -> Cells.looksLikeId(text)
                                    && !NO_ID.matcher(text).matches())
                            .filter(column -> !isCounter(table.sample(column))));
        }
        if (columns.isUndecided(ColumnKind.USERNAME)) {
            columns.choose(ColumnKind.USERNAME, holding(Cells::looksLikeLogin));
            if (usernamesMayBePasswords()) {
                columns.withdraw(ColumnKind.USERNAME);
            }
        }
    }

    /** A password follows the name of its account, which may be an address or an id. */
    private boolean usernamesMayBePasswords() {
        boolean followsAccount = columns.isBefore(ColumnKind.EMAIL, ColumnKind.USERNAME)
                || (columns.isBefore(ColumnKind.ID, ColumnKind.USERNAME)
                        && columns.sample(ColumnKind.ID).stream().anyMatch(Cells::looksLikePlainId));
        return followsAccount
                && table.rows().stream()
                        .limit(RosterLimits.SAMPLE_ROWS)
                        .noneMatch(row -> Cells.isLoginOf(
                                columns.text(row, ColumnKind.USERNAME), columns.text(row, ColumnKind.EMAIL)));
    }

    private void guessNames() {
        if (!columns.isUndecided(ColumnKind.NAME) || columns.has(ColumnKind.FIRST) || columns.has(ColumnKind.LAST)) {
            return;
        }
        int[] names = holding(Cells::looksLikeName).toArray();
        if (names.length == 2 && columns.isUndecided(ColumnKind.FIRST) && columns.isUndecided(ColumnKind.LAST)) {
            columns.choose(ColumnKind.FIRST, IntStream.of(names[0]));
            columns.choose(ColumnKind.LAST, IntStream.of(names[1]));
            columns.doubt(ColumnKind.FIRST);
            columns.doubt(ColumnKind.LAST);
        } else {
            columns.choose(ColumnKind.NAME, IntStream.of(names));
        }
    }

    private void guessAnyKey() {
        if (columns.isUndecided(ColumnKind.USERNAME)) {
            columns.choose(ColumnKind.USERNAME, holding(text -> Cells.looksLikeLogin(text) || Cells.looksLikeId(text)));
        }
        if (!columns.has(ColumnKind.USERNAME)) {
            throw new UserError("No column holds a username, a student id or an email address. Add one, with a heading"
                    + " such as \"email\": names alone cannot tell two students apart.");
        }
        columns.doubt(ColumnKind.USERNAME);
    }

    private boolean idsAreInDoubt() {
        if (isList() || ColumnKind.named(columns.heading(ColumnKind.ID)).isEmpty()) {
            return table.rows().stream().limit(RosterLimits.SAMPLE_ROWS).anyMatch(this::mayHoldNoId);
        }
        // Row numbers under "ID" would become usernames, and the next class's list has the same ones.
        List<String> ids = columns.sample(ColumnKind.ID);
        return format == RosterFormat.TABLE
                && !columns.has(ColumnKind.USERNAME)
                && ids.size() >= LEAST_COUNTED_ROWS
                && isCounter(ids);
    }

    /** What follows a username or a bare address may be its password, and a short number beside anything a score. */
    private boolean mayHoldNoId(Row row) {
        String id = Cells.wholeNumber(columns.text(row, ColumnKind.ID));
        boolean underHeading = !columns.heading(ColumnKind.ID).isEmpty() && !isList();
        boolean followsAccount = (columns.isBefore(ColumnKind.USERNAME, ColumnKind.ID)
                        && !columns.text(row, ColumnKind.USERNAME).isEmpty())
                || (columns.isBefore(ColumnKind.EMAIL, ColumnKind.ID)
                        && row.filled().size() == 2
                        && !columns.text(row, ColumnKind.EMAIL).contains(id));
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
