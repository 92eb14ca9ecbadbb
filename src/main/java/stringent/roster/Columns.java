package stringent.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stringent.files.UserError;
import stringent.roster.Table.Row;

/** Which column holds which field: by the user's answer, else by heading, else by content. */
final class Columns {
    private static final String NONE = "none";
    private static final int SAMPLE_ROWS = 50;

    private final Table table;
    private final List<Field.Heading> headings;
    private final List<List<String>> samples;
    private final Map<Field, Integer> chosen = new EnumMap<>(Field.class);
    private final Set<Field> answered = EnumSet.noneOf(Field.class);
    private final Set<Field> doubtful = EnumSet.noneOf(Field.class);

    private Columns(Table table) {
        this.table = table;
        this.headings = table.header().stream().map(Field.Heading::of).toList();
        List<Row> rows = table.rows().stream().limit(SAMPLE_ROWS).toList();
        int width = Math.max(
                headings.size(),
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        this.samples = IntStream.range(0, width)
                .mapToObj(column -> sample(rows, column))
                .toList();
    }

    private static List<String> sample(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static Columns of(Table table, Map<String, String> answers) {
        Columns columns = new Columns(table);
        for (Field field : Field.values()) {
            String answer = answers.get(field.key());
            if (answer != null) {
                columns.answer(field, answer);
            }
        }
        for (Field field : Field.values()) {
            columns.chooseByHeading(field);
        }
        columns.pairNames();
        columns.chooseByContent();
        return columns;
    }

    boolean has(Field field) {
        return chosen.containsKey(field);
    }

    String text(Row row, Field field) {
        Integer column = chosen.get(field);
        return column == null ? "" : row.text(column);
    }

    /** Whether a cell that names the person holds what seem to be further rows, as after a stray quotation mark. */
    boolean swallowsRows(Row row) {
        return chosen.values().stream()
                .filter(column -> column < row.cells().size())
                .map(column -> row.cells().get(column).strip())
                .anyMatch(cell -> cell.lines().skip(1).anyMatch(line -> line.indexOf(table.separator()) >= 0));
    }

    List<Question> questions() {
        List<Question.Option> options = new ArrayList<>();
        for (int column = 0; column < samples.size(); column++) {
            if (column < headings.size() || !samples.get(column).isEmpty()) {
                options.add(new Question.Option(String.valueOf(column + 1), label(column)));
            }
        }
        options.add(new Question.Option(NONE, "No column"));
        List<Question> questions = new ArrayList<>();
        for (Field field : Field.values()) {
            Integer column = chosen.get(field);
            String prompt = "Which column holds " + field.description() + "?";
            String value = column == null ? NONE : String.valueOf(column + 1);
            questions.add(new Question(field.key(), prompt, options, value, doubtful.contains(field)));
        }
        return questions;
    }

    private String label(int column) {
        String heading = new Row(0, table.header()).text(column);
        String examples =
                String.join(", ", samples.get(column).stream().limit(2).toList());
        return (heading.isEmpty() ? "Column " + (column + 1) : Cells.clip(heading))
                + (examples.isEmpty() ? "" : ": " + Cells.clip(examples));
    }

    private void answer(Field field, String answer) {
        answered.add(field);
        if (answer.equals(NONE)) {
            return;
        }
        int column = answer.matches("\\d{1,4}")
                ? Integer.parseInt(answer) - 1
                : headings.stream().map(Field.Heading::key).toList().indexOf(Cells.key(answer));
        if (column < 0 || column >= samples.size()) {
            throw new UserError("There is no column \"%s\" for %s. Give its heading or a number from 1 to %d."
                    .formatted(Cells.clip(answer), field.description(), samples.size()));
        }
        chosen.put(field, column);
    }

    private void chooseByHeading(Field field) {
        int leastCertainty = field == Field.ID && isCanvasWithLogins() ? 2 : 1;
        for (int certainty = 2; certainty >= leastCertainty && isUndecided(field); certainty--) {
            int wanted = certainty;
            choose(field, free().filter(c -> c < headings.size() && field.certainty(headings.get(c)) == wanted));
        }
    }

    /** Its bare "ID" is Canvas's own number, which is no student id and may equal that of a classmate. */
    private boolean isCanvasWithLogins() {
        Integer logins = chosen.get(Field.USERNAME);
        return logins != null
                && !samples.get(logins).isEmpty()
                && RosterFormat.ofHeader(table.header()) == RosterFormat.CANVAS;
    }

    /** "Name" beside "Surname" is the first name; beside "Vorname" it is the last. */
    private void pairNames() {
        Integer name = chosen.get(Field.NAME);
        if (name == null || answered.contains(Field.NAME) || has(Field.FIRST) == has(Field.LAST)) {
            return;
        }
        Field missing = has(Field.FIRST) ? Field.LAST : Field.FIRST;
        if (isUndecided(missing) && headings.get(name).key().equals("name")) {
            chosen.remove(Field.NAME);
            chosen.put(missing, name);
        }
    }

    private void chooseByContent() {
        if (isUndecided(Field.EMAIL)) {
            choose(Field.EMAIL, holding(Cells::isEmail));
        }
        if (headings.isEmpty()) {
            guessWithoutHeader();
        }
        if (!has(Field.USERNAME) && !has(Field.ID) && !has(Field.EMAIL)) {
            choose(Field.USERNAME, holding(text -> Cells.looksLikeLogin(text) || Cells.looksLikeId(text)));
            if (!has(Field.USERNAME)) {
                throw new UserError(
                        "No column holds a username, a student id or an email address. Add one, with a heading"
                                + " such as \"email\": names alone cannot tell two students apart.");
            }
            doubtful.add(Field.USERNAME);
        }
    }

    private void guessWithoutHeader() {
        if (isUndecided(Field.ID)) {
            choose(Field.ID, holding(Cells::looksLikeId).filter(c -> !isCounter(samples.get(c))));
        }
        if (isUndecided(Field.USERNAME)) {
            choose(Field.USERNAME, holding(Cells::looksLikeLogin));
        }
        if (!isUndecided(Field.NAME) || has(Field.FIRST) || has(Field.LAST)) {
            return;
        }
        int[] names = holding(Cells::looksLikeName).toArray();
        if (names.length == 2 && isUndecided(Field.FIRST) && isUndecided(Field.LAST)) {
            chosen.put(Field.FIRST, names[0]);
            chosen.put(Field.LAST, names[1]);
            doubtful.addAll(List.of(Field.FIRST, Field.LAST));
        } else {
            choose(Field.NAME, IntStream.of(names));
        }
    }

    private static boolean isCounter(List<String> sample) {
        return IntStream.range(0, sample.size()).allMatch(i -> sample.get(i).equals("" + (i + 1)));
    }

    /** The first candidate that has values; it is doubtful if another has different ones. */
    private void choose(Field field, IntStream candidates) {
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

    /** Free columns whose values mostly pass a test and mostly differ, unlike a section or role. */
    private IntStream holding(Predicate<String> test) {
        return free().filter(column -> {
            List<String> sample = samples.get(column);
            return 2 * sample.stream().filter(test).distinct().count() > sample.size();
        });
    }

    private IntStream free() {
        return IntStream.range(0, samples.size()).filter(column -> !chosen.containsValue(column));
    }

    private boolean isUndecided(Field field) {
        return !has(field) && !answered.contains(field);
    }
}
