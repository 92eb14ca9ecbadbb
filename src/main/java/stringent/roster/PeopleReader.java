package stringent.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stringent.account.NewUser;
import stringent.roster.Notice.Kind;
import stringent.roster.Table.Row;

/** Turns rows into people, and accounts for every row that gives none. */
final class PeopleReader {
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern AROUND_ADDRESS = Pattern.compile("^[^<@]*<([^<>]+)>$");
    private static final Pattern NUMBER_IN_NAME = Pattern.compile("\\d{3}");

    /** What scripts write for a missing id or address. As a name or a login, each is somebody's. */
    private static final Set<String> MISSING = Set.of("nan", "NaN", "None", "null");

    private static final Set<String> BLANKS =
            Set.of("-", "--", "n/a", "N/A", "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "NULL");
    private static final int MAX_NAME_CHARS = 200;
    private static final int MAX_ID_CHARS = 64;

    private final RosterFormat format;
    private final Table table;
    private final Columns columns;
    private final List<Person> people = new ArrayList<>();
    private final List<Person> repeats = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Map<String, Person> byUsernameOrEmail = new HashMap<>();

    PeopleReader(RosterFormat format, Table table, Columns columns) {
        this.format = format;
        this.table = table;
        this.columns = columns;
    }

    Roster read(List<Question> questions, List<String> unusedSheets) {
        for (Row title : table.titles()) {
            note(title, Kind.SKIPPED, "%s stands above the list.".formatted(quoted(String.join(", ", title.filled()))));
        }
        NoStudent others = new NoStudent(format, table, columns);
        for (Row row : table.rows()) {
            List<String> values = Stream.of(ColumnKind.values())
                    .filter(ColumnKind::identifies)
                    .map(field -> value(row, field))
                    .filter(value -> !value.isEmpty())
                    .toList();
            others.notice(row, values, name(row), value(row, ColumnKind.USERNAME))
                    .ifPresentOrElse(notices::add, () -> readPerson(row));
        }
        return new Roster(
                format,
                table,
                List.copyOf(people),
                List.copyOf(repeats),
                notices.stream().sorted(Comparator.comparingInt(Notice::row)).toList(),
                questions,
                new Roster.Unused(columns.unused(), unusedSheets),
                columns.idsGuessed());
    }

    private void readPerson(Row row) {
        String login = value(row, ColumnKind.USERNAME).toLowerCase(Locale.ROOT);
        String typedEmail = AROUND_ADDRESS
                .matcher(value(row, ColumnKind.EMAIL))
                .replaceFirst("$1")
                .toLowerCase(Locale.ROOT)
                .replace("mailto:", "");
        String email =
                Stream.of(typedEmail, login).filter(Cells::isEmail).findFirst().orElse("");
        String id = value(row, ColumnKind.ID);
        // Moodle's id number is optional, so its grade import usually goes by address.
        Stream<String> keys = format.isMoodle() ? Stream.of(login, email, id) : Stream.of(login, id, email);
        String username =
                keys.filter(key -> !key.isEmpty()).findFirst().orElse("").toLowerCase(Locale.ROOT);
        Person person = new Person(
                row.number(),
                username,
                name(row),
                email,
                id,
                Cells.clip(value(row, ColumnKind.SECTION), MAX_NAME_CHARS - 1));
        Optional<String> problem = problem(row, person, typedEmail);
        if (problem.isPresent()) {
            note(row, Kind.PROBLEM, problem.get());
        } else if (add(row, person) && !typedEmail.isEmpty() && !typedEmail.equals(email)) {
            note(row, Kind.REMARK, quoted(typedEmail) + " is not an email address, and was not kept.");
        }
    }

    private Optional<String> problem(Row row, Person person, String typedEmail) {
        if (columns.swallowsRows(row)) {
            return Optional.of("A cell runs on over the following lines. Is a closing quotation mark missing?");
        }
        if (spillsOver(row)) {
            return Optional.of("The row has more cells than the header. Put quotes round a name that has a comma.");
        }
        if (person.username().isEmpty()) {
            return Optional.of(
                    typedEmail.isEmpty()
                            ? quoted(person.name()) + " has no username, student id or email address."
                            : quoted(typedEmail) + " is not an email address.");
        }
        if (format == RosterFormat.LIST && NUMBER_IN_NAME.matcher(person.name()).find()) {
            return Optional.of("The line holds more than a name and one id. Give each person a line of their own.");
        }
        if (ROUNDED_NUMBER.matcher(person.studentId()).matches()
                || ROUNDED_NUMBER.matcher(person.username()).matches()) {
            return Optional.of("A spreadsheet has rounded this id. Export the list again, with the column as text.");
        }
        if (!NewUser.isUsername(person.username())) {
            return Optional.of(quoted(person.username()) + " cannot be a username: use letters, digits and . _ - @.");
        }
        if (person.name().length() > MAX_NAME_CHARS || person.studentId().length() > MAX_ID_CHARS) {
            return Optional.of("A name may have 200 characters, and an id 64.");
        }
        return Optional.empty();
    }

    /** An unquoted comma shifts every later cell, so that none of them can be trusted. */
    private boolean spillsOver(Row row) {
        int width = table.header().size();
        return width > 0
                && !table.fromWorkbook()
                && row.cells().size() > width
                && row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())
                && !Cells.isEmail(value(row, ColumnKind.EMAIL));
    }

    private boolean add(Row row, Person person) {
        Person earlier = byUsernameOrEmail.get(person.username());
        if (earlier == null && !person.email().isEmpty()) {
            earlier = byUsernameOrEmail.get(person.email());
        }
        if (earlier != null && earlier.username().equals(person.username()) && namesDiffer(earlier, person)) {
            note(
                    row,
                    Kind.PROBLEM,
                    "%s is already in row %d, under another name.".formatted(quoted(person.username()), earlier.row()));
            return false;
        }
        if (earlier != null) {
            String shared = earlier.username().equals(person.username()) ? person.username() : person.email();
            repeats.add(person);
            note(row, Kind.DUPLICATE, quoted(shared) + " is already in row " + earlier.row() + ".");
            return false;
        }
        byUsernameOrEmail.put(person.username(), person);
        byUsernameOrEmail.put(person.email(), person);
        people.add(person);
        return true;
    }

    private static boolean namesDiffer(Person one, Person other) {
        return !one.name().isEmpty()
                && !other.name().isEmpty()
                && !Cells.key(one.name()).equals(Cells.key(other.name()));
    }

    private String name(Row row) {
        String first = value(row, ColumnKind.FIRST);
        String last = value(row, ColumnKind.LAST);
        String full = value(row, ColumnKind.NAME);
        if (full.isEmpty()) {
            boolean familyFirst = !last.isEmpty() && (last + first).matches("[\\p{IsHan}\\p{IsHangul}]+");
            return familyFirst ? last + first : (first + " " + last).strip();
        }
        String[] sortable = full.split(", ?", 3);
        if (format != RosterFormat.CANVAS || sortable.length == 1) {
            return full;
        }
        String suffix = sortable.length == 3 ? ", " + sortable[2] : "";
        return (sortable[1] + " " + sortable[0]).strip() + suffix;
    }

    private String value(Row row, ColumnKind field) {
        String text = columns.text(row, field);
        if (BLANKS.contains(text)
                || ((field == ColumnKind.ID || field == ColumnKind.EMAIL) && MISSING.contains(text))) {
            return "";
        }
        if (field != ColumnKind.USERNAME && field != ColumnKind.ID) {
            return text;
        }
        return Cells.wholeNumber(
                format == RosterFormat.BRIGHTSPACE && text.matches("#\\S+") ? text.substring(1) : text);
    }

    private void note(Row row, Kind kind, String message) {
        notices.add(new Notice(row.number(), kind, message));
    }

    private static String quoted(String text) {
        return "\"" + Cells.clip(text) + "\"";
    }
}
