package stringent.roster;

import java.util.List;

/**
 * A class list as it was understood.
 *
 * @param people each person once, in the file's order; only a guess while a question is open
 * @param repeats the later rows of people who are listed more than once
 * @param notices what was left out or noticed, by row
 * @param questions every choice made in reading, so that a page can ask or let the user correct it
 * @param idsGuessed whether neither a heading nor the user says that the ids are student ids
 */
public record Roster(
        RosterFormat format,
        Table table,
        List<Person> people,
        List<Person> repeats,
        List<Notice> notices,
        List<Question> questions,
        Unused unused,
        boolean idsGuessed) {

    /** The parts of the file that gave nothing: columns by their heading or number, and sheets by their name. */
    public record Unused(List<String> columns, List<String> sheets) {}

    /** The questions that the user must answer before this roster is used. */
    public List<Question> openQuestions() {
        return questions.stream().filter(Question::open).toList();
    }

    /** Whether a row of the file may hold several people, in blocks side by side. */
    public boolean hasBlocks() {
        return questions.stream().anyMatch(Blocks::areAllRead);
    }

    /** Whether a column, counted from 0, says who a person is. */
    public boolean describesPeople(int column) {
        String number = String.valueOf(column + 1);
        return questions.stream()
                .anyMatch(question ->
                        ColumnKind.isKey(question.key()) && question.chosen().equals(number));
    }
}
