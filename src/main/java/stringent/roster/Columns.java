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
    private final List<RosterField.Heading> headings;
    private final List<List<String>> samples;
    private final Map<RosterField, Integer> chosen = new EnumMap<>(RosterField.class);
    private final Set<RosterField> answered = EnumSet.noneOf(RosterField.class);
    private final Set<RosterField> doubtful = EnumSet.noneOf(RosterField.class);

    private Columns(RosterFormat format, Table table) {
        this.format = format;
        this.table = table;
        this.headings = table.header().stream().map(RosterField.Heading::of).toList();
        int width = table.rows().stream().mapToInt(row -> row.cells().size()).reduce(headings.size(), Math::max);
        this.samples = IntStream.range(0, width).mapToObj(table::sample).toList();
    }

    static Columns of(RosterFormat format, Table table, Map<String, String> answers) {
        Columns columns = new Columns(format, table);
        for (RosterField field : RosterField.values()) {
            String answer = answers.get(field.key());
            if (answer != null && columns.isAskable(field)) {
                columns.answer(field, answer);
            }
        }
        for (RosterField field : RosterField.values()) {
            columns.chooseByHeading(field);
        }
        columns.pairNames();
        new ContentGuess(format, table, columns).complete();
        return columns;
    }

    boolean has(RosterField field) {
        return chosen.containsKey(field);
    }

    /** Whether both fields have a column, and the first stands to the left. */
    boolean isBefore(RosterField one, RosterField other) {
        return has(other) && chosen.getOrDefault(one, Integer.MAX_VALUE) < chosen.getOrDefault(other, 0);
    }

    String text(Row row, RosterField field) {
        Integer column = chosen.get(field);
        return column == null ? "" : row.text(column);
    }

    String heading(RosterField field) {
        return text(new Row(0, table.header()), field);
    }

    List<String> sample(RosterField field) {
        Integer column = chosen.get(field);
        return column == null ? List.of() : samples.get(column);
    }

    /** A bare "ID" may be any system's number. */
    boolean idsGuessed() {
        return has(RosterField.ID)
                && !answered.contains(RosterField.ID)
                && RosterField.ID.certainty(RosterField.Heading.of(heading(RosterField.ID))) <= RosterField.LIKELY;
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
        for (RosterField field : RosterField.values()) {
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
    private boolean isAskable(RosterField field) {
        return format != RosterFormat.LIST
                || (field == RosterField.ID && !samples.get(FreeList.ID_COLUMN).isEmpty());
    }

    private String name(int column) {
        return table.heading(column).isEmpty() ? "Column " + (column + 1) : Cells.clip(table.heading(column));
    }

    private String label(int column) {
        String examples =
                String.join(", ", samples.get(column).stream().limit(2).toList());
        return name(column) + (examples.isEmpty() ? "" : ": " + Cells.clip(examples));
    }

    private void answer(RosterField field, String answer) {
        answered.add(field);
        if (answer.equals(Question.NONE)) {
            return;
        }
        int column = answer.matches("\\d{1,4}")
                ? Integer.parseInt(answer) - 1
                : headings.stream().map(RosterField.Heading::key).toList().indexOf(Cells.key(answer));
        if (column < 0 || column >= samples.size()) {
            throw new UserError("There is no column \"%s\" for %s. Give its heading or a number from 1 to %d."
                    .formatted(Cells.clip(answer), field.description(), samples.size()));
        }
        chosen.put(field, column);
    }

    private void chooseByHeading(RosterField field) {
        int leastCertainty = field == RosterField.ID && isCanvasWithLogins() ? RosterField.EXACT : RosterField.LIKELY;
        for (int certainty = RosterField.EXACT; certainty >= leastCertainty && isUndecided(field); certainty--) {
            int wanted = certainty;
            choose(field, free().filter(c -> c < headings.size() && field.certainty(headings.get(c)) == wanted));
        }
    }

    /** Its bare "ID" is Canvas's own number, which is no student id and may equal that of a classmate. */
    private boolean isCanvasWithLogins() {
        return format == RosterFormat.CANVAS && !sample(RosterField.USERNAME).isEmpty();
    }

    /** "Name" beside "Surname" is the first name; beside "Vorname" it is the last. */
    private void pairNames() {
        Integer name = chosen.get(RosterField.NAME);
        if (name == null || answered.contains(RosterField.NAME) || has(RosterField.FIRST) == has(RosterField.LAST)) {
            return;
        }
        RosterField missing = has(RosterField.FIRST) ? RosterField.LAST : RosterField.FIRST;
        if (isUndecided(missing) && headings.get(name).key().equals("name")) {
            chosen.remove(RosterField.NAME);
            chosen.put(missing, name);
        }
    }

    /** The first candidate that has values; it is doubtful if another has different ones. */
    void choose(RosterField field, IntStream candidates) {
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
    void doubt(RosterField field) {
        if (!answered.contains(field)) {
            doubtful.add(field);
        }
    }

    /** Leaves a column out until the user says that it is wanted. */
    void withdraw(RosterField field) {
        chosen.remove(field);
        doubtful.add(field);
    }

    /** A worksheet's "Participant 101" is Moodle's number for one assignment, whatever its heading is. */
    IntStream free() {
        return IntStream.range(format == RosterFormat.MOODLE_WORKSHEET ? 1 : 0, samples.size())
                .filter(column -> !chosen.containsValue(column));
    }

    boolean isUndecided(RosterField field) {
        return !has(field) && !answered.contains(field);
    }
}
