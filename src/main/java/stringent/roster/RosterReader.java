package stringent.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.files.TextDecoder;
import stringent.files.UserError;

/** Reads a class list from an LMS export, a CSV or TSV file, a workbook or pasted text. */
public final class RosterReader {
    private final Map<String, String> answers;
    private final List<Question> questions = new ArrayList<>();
    private List<String> unusedSheets = List.of();

    private RosterReader(Map<String, String> answers) {
        this.answers = answers;
    }

    /**
     * Reads a file of any supported kind; pasted text is passed as UTF-8.
     *
     * @param answers to the {@link Question}s of an earlier reading, by key; other keys are ignored
     * @throws UserError if the file is too large, damaged, or lists nobody
     */
    public static Roster read(byte[] file, Map<String, String> answers) {
        RosterLimits.checkSize(file.length);
        return new RosterReader(answers).read(file);
    }

    private Roster read(byte[] file) {
        Table table = withHeader(cells(file));
        RosterLimits.checkRows(table.rows().size());
        if (table.rows().isEmpty()) {
            throw new UserError(
                    table.header().isEmpty() ? "The file is empty." : "The file has a header, but no people.");
        }
        if (FreeList.suits(table)) {
            return people(RosterFormat.LIST, FreeList.read(table));
        }
        RosterFormat format = RosterFormat.of(table);
        return people(format, format == RosterFormat.TABLE ? stacked(table) : table);
    }

    private Roster people(RosterFormat format, Table table) {
        Columns columns = Columns.of(format, table, answers);
        questions.addAll(columns.questions());
        return new PeopleReader(format, table, columns).read(List.copyOf(questions), unusedSheets);
    }

    private Table withHeader(Table whole) {
        Header header = Header.find(whole.rows());
        Optional<Header> guess = header.equals(Header.NONE) ? Header.guess(whole.rows()) : Optional.empty();
        if (guess.isEmpty()) {
            return header.split(whole);
        }
        Question question = guess.get().question(whole.rows(), Optional.ofNullable(answers.get(Header.KEY)));
        questions.add(question);
        return question.chosen().equals(Question.NONE) ? whole : guess.get().split(whole);
    }

    private Table stacked(Table table) {
        Optional<Blocks> blocks = Blocks.find(table);
        if (blocks.isEmpty()) {
            return table;
        }
        Question question = blocks.get().question(answers.get(Blocks.KEY));
        questions.add(question);
        return Blocks.areAllRead(question) ? blocks.get().stack(table) : table;
    }

    /** By content, since a file called .xls may be any of these. */
    private Table cells(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 4), ISO_8859_1);
        if (start.equals("PK\3\4")) {
            return sheet(XlsxSheets.read(file));
        }
        if (start.equals("\320\317\021\340")) {
            return sheet(XlsSheets.read(file));
        }
        String text = text(file);
        long controls = text.chars().filter(c -> c < '\t').count();
        if (start.equals("%PDF") || controls > 1 + text.length() / 50) {
            throw new UserError("The file is not text. Send the class list as CSV or .xlsx.");
        }
        if (text.startsWith("MIME-Version:")) {
            throw new UserError("The file is a web archive or a mail. Save the class list as CSV or .xlsx.");
        }
        return MarkupSheets.suits(text) ? sheet(MarkupSheets.read(text)) : DelimitedText.read(text);
    }

    private Table sheet(List<Grid.Sheet> sheets) {
        Workbook book = Workbook.of(sheets, answers.get(Workbook.KEY));
        if (book.question().options().size() > 1) {
            questions.add(book.question());
        }
        unusedSheets = book.unusedSheets();
        return new Table(List.of(), List.of(), book.rows(), ',', true);
    }

    private String text(byte[] file) {
        TextDecoder.Reading likeliest = TextDecoder.readings(file).get(0);
        if (likeliest.charset().name().startsWith("UTF-")) {
            return likeliest.text();
        }
        RosterEncoding.Decoded decoded = RosterEncoding.decode(file, answers.get(RosterEncoding.KEY));
        questions.add(decoded.question());
        return decoded.text();
    }
}
