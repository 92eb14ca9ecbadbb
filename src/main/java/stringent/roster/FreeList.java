package stringent.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stringent.roster.Table.Row;

/**
 * Reads a pasted list that has no columns: addresses, a mail program's "Name &lt;address&gt;" line,
 * usernames, or words such as "0042 Ada Lovelace ada@example.edu".
 */
final class FreeList {
    private static final List<String> HEADER = List.of("username", "id", "name", "email", "The word after the address");
    static final int ID_COLUMN = HEADER.indexOf("id");
    private static final Pattern BULLET = Pattern.compile("^(?:[-*•]|\\d{1,5}[.)]) +");
    private static final Pattern AFTER_ADDRESS = Pattern.compile("@[^\\s,;<>@]{1,200}+>?(?:[\\s,;]++|$)");
    private static final Pattern WRAPPING = Pattern.compile("^[<(\"]+(?:mailto:)?|[>)\";]+$");
    private static final Pattern ID_AT_AN_END = Pattern.compile("^[A-Za-z]?\\d{2}|(?:\\d{5}| 0\\d+)$");
    private static final int MAX_LINE_WORDS = 50;

    private FreeList() {}

    /** Whether text that has no header, or one lone heading, is better read as a list. */
    static boolean suits(Table table) {
        List<List<String>> rows =
                table.rows().stream().limit(50).map(Row::filled).toList();
        if (!table.header().isEmpty()) {
            boolean loneHeading = new Row(0, table.header()).filled().size() == 1;
            return loneHeading
                    && rows.stream().anyMatch(cells -> cells.toString().contains("@"));
        }
        long single = rows.stream().filter(cells -> cells.size() == 1).count();
        return 2 * single > rows.size() || rows.stream().allMatch(FreeList::holdsOnlyAddresses);
    }

    private static boolean holdsOnlyAddresses(List<String> cells) {
        return cells.stream().allMatch(Cells::isEmail)
                || cells.stream().anyMatch(cell -> cell.contains("@") && cell.endsWith(">"));
    }

    static Table read(Table table) {
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            for (String entry : entries(String.join(", ", row.cells()))) {
                rows.add(new Row(row.number(), parts(entry)));
                RosterLimits.checkRows(rows.size());
            }
        }
        List<Row> titles = new ArrayList<>(table.titles());
        if (startsWithTitle(rows)) {
            titles.add(rows.remove(0));
        }
        return table.with(titles, HEADER, rows);
    }

    /** Above a list of addresses or ids, a lone word such as "Students" is a title and nobody's username. */
    private static boolean startsWithTitle(List<Row> rows) {
        return rows.size() > 2
                && !hasEmail(rows.get(0))
                && Cells.looksLikeName(rows.get(0).text(0))
                && rows.stream().skip(1).allMatch(row -> hasEmail(row) || Cells.looksLikePlainId(row.text(ID_COLUMN)));
    }

    private static boolean hasEmail(Row row) {
        return !row.text(HEADER.indexOf("email")).isEmpty();
    }

    /** A line with several addresses holds several people, each ending with their address. */
    private static List<String> entries(String line) {
        List<String> entries = new ArrayList<>();
        int start = 0;
        for (var address = AFTER_ADDRESS.matcher(line); address.find(); start = address.end()) {
            entries.add(line.substring(start, address.end()));
            RosterLimits.checkRows(entries.size());
        }
        if (entries.size() < 2) {
            return List.of(line);
        }
        if (!line.substring(start).isBlank()) {
            entries.add(line.substring(start));
        }
        return entries;
    }

    private static List<String> parts(String entry) {
        String line = BULLET.matcher(Cells.tidy(entry)).replaceFirst("").replace("<", " <");
        List<String> words = new ArrayList<>(Arrays.stream(line.split(" ", MAX_LINE_WORDS))
                .map(word -> WRAPPING.matcher(word).replaceAll(""))
                .filter(word -> !word.isEmpty() && !word.equals(",") && !word.equals("-"))
                .toList());
        if (line.startsWith("# ")) {
            return List.of("", "", line, "");
        }
        boolean alone = words.size() == 1;
        String lastWord = words.isEmpty() ? "" : bare(words.get(words.size() - 1));
        String email = take(words, word -> word.lastIndexOf('@') > 0);
        // Not so the year in a title such as "Algorithms, autumn 2026".
        boolean mayHoldId = !email.isEmpty() || ID_AT_AN_END.matcher(line).find();
        String id = alone || mayHoldId ? take(words, word -> Cells.looksLikeId(Cells.wholeNumber(word))) : "";
        boolean startsWithLogin = !words.isEmpty()
                && !line.contains("<")
                && (alone
                        ? words.get(0).chars().allMatch(c -> c < 0x80)
                        : Cells.looksLikeLogin(bare(words.get(0)))
                                && (words.size() == 1 || Cells.looksLikeName(words.get(1))));
        String username = startsWithLogin ? bare(words.remove(0)) : "";
        String name = bare(String.join(" ", words));
        boolean mayBePassword = !email.isEmpty() && username.equals(lastWord) && !Cells.isLoginOf(username, email);
        return mayBePassword ? List.of("", id, name, email, username) : List.of(username, id, name, email);
    }

    private static String take(List<String> words, Predicate<String> wanted) {
        for (int i = 0; i < words.size(); i++) {
            if (wanted.test(bare(words.get(i)))) {
                return bare(words.remove(i));
            }
        }
        return "";
    }

    private static String bare(String word) {
        return WRAPPING.matcher(word.replaceFirst(",$", "")).replaceAll("");
    }
}
