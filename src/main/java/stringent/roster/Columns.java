package stringent.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stringent.files.UserError;
import stringent.roster.Table.Row;

/** Which column holds which field: by the user's answer, else by heading, else by {@link ContentGuess content}. */
final class Columns {
    private final RosterFormat format;
    private final Table table;
    private final List<ColumnKind.Heading> headings;
    private final List<List<String>> samples;
    private final Map<ColumnKind, Integer> chosen = new EnumMap<>(ColumnKind.class);
    private final Set<ColumnKind> answered = EnumSet.noneOf(ColumnKind.class);
    private final Set<ColumnKind> doubtful = EnumSet.noneOf(ColumnKind.class);

    private Columns(RosterFormat format, Table table) {
        this.format = format;
        this.table = table;
        this.headings = table.header().stream().map(ColumnKind.Heading::of).toList();
        int width = table.rows().stream().mapToInt(row -> row.cells().size()).reduce(headings.size(), Math::max);
        this.samples = IntStream.range(0, width).mapToObj(table::sample).toList();
    }

    static Columns of(RosterFormat format, Table table, Map<String, String> answers) {
        Columns columns = new Columns(format, table);
        for (ColumnKind field : ColumnKind.values()) {
            String answer = answers.get(field.key());
            if (answer != null && columns.isAskable(field)) {
                columns.answer(field, answer);
            }
        }
        for (ColumnKind field : ColumnKind.values()) {
            columns.chooseByHeading(field);
        }
        columns.pairNames();
        new ContentGuess(format, table, columns).complete();
        return columns;
    }

    boolean has(ColumnKind field) {
        return chosen.containsKey(field);
    }

    /** Whether both fields have a column, and the first stands to the left. */
    boolean isBefore(ColumnKind one, ColumnKind other) {
        return has(other) && chosen.getOrDefault(one, Integer.MAX_VALUE) < chosen.getOrDefault(other, 0);
    }

    String text(Row row, ColumnKind field) {
        Integer column = chosen.get(field);
        return column == null ? "" : row.text(column);
    }

    String heading(ColumnKind field) {
        return text(new Row(0, table.header()), field);
    }

    List<String> sample(ColumnKind field) {
        Integer column = chosen.get(field);
        return column == null ? List.of() : samples.get(column);
    }

    /** A bare "ID" may be any system's number. */
    boolean idsGuessed() {
        return has(ColumnKind.ID)
                && !answered.contains(ColumnKind.ID)
                && ColumnKind.ID.certainty(ColumnKind.Heading.of(heading(ColumnKind.ID))) <= ColumnKind.LIKELY;
    }

    /** Whether a cell that names the person holds what seem to be further rows, as after a stray quotation mark. */
    boolean swallowsRows(Row row) {
        return !table.fromWorkbook()
                && chosen.values().stream()
                        .filter(column -> column < row.cells().size())
                        .map(column -> row.cells().get(column).strip())
                        .anyMatch(cell -> cell.lines().skip(1).anyMatch(line -> line.indexOf(table.separator()) >= 0));
    }

    /** Without their cells, which may be passwords. */
    List<String> unused() {
        return IntStream.range(0, samples.size())
                .filter(column -> !chosen.containsValue(column))
                .filter(column ->
                        (format != RosterFormat.LIST && !table.heading(column).isEmpty())
                                || table.rows().stream()
                                        .anyMatch(row -> !row.text(column).isEmpty()))
                .mapToObj(this::name)
                .toList();
    }

    List<Question> questions() {
        List<Question.Option> options = new ArrayList<>();
        for (int column = 0; column < samples.size(); column++) {
            boolean offered = format == RosterFormat.LIST
                    ? column == FreeList.ID_COLUMN
                    : !table.heading(column).isEmpty() || !samples.get(column).isEmpty();
            if (offered) {
                options.add(new Question.Option(String.valueOf(column + 1), label(column)));
            }
        }
        options.add(new Question.Option(Question.NONE, "No column"));
        List<Question> questions = new ArrayList<>();
        for (ColumnKind field : ColumnKind.values()) {
            Integer column = chosen.get(field);
            String prompt = "Which column holds " + field.description() + "?";
            String value = column == null ? Question.NONE : String.valueOf(column + 1);
            if (isAskable(field)) {
                questions.add(new Question(field.key(), prompt, options, value, doubtful.contains(field)));
            }
        }
        return questions;
    }

    /** A list's columns are of our own making, and all that can be in doubt is whether its numbers are ids. */
    private boolean isAskable(ColumnKind field) {
        return format != RosterFormat.LIST
                || (field == ColumnKind.ID && !samples.get(FreeList.ID_COLUMN).isEmpty());
    }

    private String name(int column) {
        return table.heading(column).isEmpty() ? "Column " + (column + 1) : Cells.clip(table.heading(column));
    }

    private String label(int column) {
        String examples =
                String.join(", ", samples.get(column).stream().limit(2).toList());
        return name(column) + (examples.isEmpty() ? "" : ": " + Cells.clip(examples));
    }

    private void answer(ColumnKind field, String answer) {
        answered.add(field);
        if (answer.equals(Question.NONE)) {
            return;
        }
        int column = answer.matches("\\d{1,4}")
                ? Integer.parseInt(answer) - 1
                : headings.stream().map(ColumnKind.Heading::key).toList().indexOf(Cells.key(answer));
        if (column < 0 || column >= samples.size()) {
            throw new UserError("There is no column \"%s\" for %s. Give its heading or a number from 1 to %d."
                    .formatted(Cells.clip(answer), field.description(), samples.size()));
        }
        chosen.put(field, column);
    }

    private void chooseByHeading(ColumnKind field) {
        int leastCertainty = field == ColumnKind.ID && isCanvasWithLogins() ? ColumnKind.EXACT : ColumnKind.LIKELY;
        for (int certainty = ColumnKind.EXACT; certainty >= leastCertainty && isUndecided(field); certainty--) {
            int wanted = certainty;
            choose(field, free().filter(c -> c < headings.size() && field.certainty(headings.get(c)) == wanted));
        }
    }

    /** Its bare "ID" is Canvas's own number, which is no student id and may equal that of a classmate. */
    private boolean isCanvasWithLogins() {
        return format == RosterFormat.CANVAS && !sample(ColumnKind.USERNAME).isEmpty();
    }

    /** "Name" beside "Surname" is the first name; beside "Vorname" it is the last. */
    private void pairNames() {
        Integer name = chosen.get(ColumnKind.NAME);
        if (name == null || answered.contains(ColumnKind.NAME) || has(ColumnKind.FIRST) == has(ColumnKind.LAST)) {
            return;
        }
        ColumnKind missing = has(ColumnKind.FIRST) ? ColumnKind.LAST : ColumnKind.FIRST;
        if (isUndecided(missing) && headings.get(name).key().equals("name")) {
            chosen.remove(ColumnKind.NAME);
            chosen.put(missing, name);
        }
    }

    /** The first candidate that has values; it is doubtful if another has different ones. */
    void choose(ColumnKind field, IntStream candidates) {
        List<Integer> all = candidates.boxed().toList();
        List<Integer> filled =
                all.stream().filter(c -> !samples.get(c).isEmpty()).toList();
        if (!all.isEmpty()) {
            chosen.put(field, filled.isEmpty() ? all.get(0) : filled.get(0));
        }
        if (filled.stream().map(samples::get).distinct().count() > 1 && field.identifies()) {
            doubtful.add(field);
        }
    }

    /** Has the user asked about a field, unless they have answered. */
    void doubt(ColumnKind field) {
        if (!answered.contains(field)) {
            doubtful.add(field);
        }
    }

    /** Leaves a column out until the user says that it is wanted. */
    void withdraw(ColumnKind field) {
        chosen.remove(field);
        doubtful.add(field);
    }

    /** A worksheet's "Participant 101" is Moodle's number for one assignment, whatever its heading is. */
    IntStream free() {
        return IntStream.range(format == RosterFormat.MOODLE_WORKSHEET ? 1 : 0, samples.size())
                .filter(column -> !chosen.containsValue(column));
    }

    boolean isUndecided(ColumnKind field) {
        return !has(field) && !answered.contains(field);
    }
}
