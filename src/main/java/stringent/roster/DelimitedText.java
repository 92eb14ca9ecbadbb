package stringent.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import stringent.files.UserError;
import stringent.roster.Table.Row;

/** Splits text into cells, with whichever separator it uses. */
final class DelimitedText {
    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|', '，');
    private static final Pattern SEP_LINE =
            Pattern.compile("\\A\"?sep=([^\\r\\n\"])\"?[ ,;\\t]*(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE_LINES = 60;

    /** How well a separator explains the first rows. */
    private record Fit(char separator, int headings, long splitRows) {}

    private DelimitedText() {}

    /** The rows, with no header told apart yet. */
    static Table read(String text) {
        RosterLimits.checkCells(
                text.chars().filter(c -> SEPARATORS.contains((char) c)).count());
        Matcher declared = SEP_LINE.matcher(text);
        boolean isDeclared = declared.find();
        String body = isDeclared ? text.substring(declared.end()) : text;
        char separator = isDeclared ? declared.group(1).charAt(0) : sniff(body);
        RosterLimits.checkCells(body.chars().filter(c -> c == separator).count());
        Table table = new Table(List.of(), List.of(), parse(body, format(separator)), separator, false);
        return RosterFormat.of(Header.find(table.rows()).split(table)) == RosterFormat.CANVAS
                ? withSpaces(table, body)
                : table;
    }

    /** Canvas puts no quotes round a note that ends in a space, and would take its loss for a change. */
    private static Table withSpaces(Table trimmed, String body) {
        char separator = trimmed.separator();
        if (body.contains(separator + " \"") || body.contains("\" " + separator) || body.contains("\n \"")) {
            return trimmed;
        }
        return trimmed.with(List.of(), List.of(), parse(body, format(separator).setIgnoreSurroundingSpaces(false)));
    }

    private static char sniff(String text) {
        String sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), RosterLimits.MAX_COLUMNS - 1)))
                .collect(Collectors.joining("\n"));
        return SEPARATORS.stream()
                .map(separator -> fit(sample, separator))
                .max(Comparator.comparingInt(Fit::headings).thenComparingLong(Fit::splitRows))
                .orElseThrow()
                .separator();
    }

    private static Fit fit(String sample, char separator) {
        List<Row> rows = parse(sample, format(separator).setLenientEof(true));
        long splitRows = rows.stream().filter(row -> row.cells().size() > 1).count();
        return new Fit(separator, Header.find(rows).fields(), splitRows);
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private static List<Row> parse(String text, CSVFormat.Builder rules) {
        CSVFormat format = rules.get();
        boolean mayBeCutShort = format.getLenientEof();
        List<Row> rows = new ArrayList<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number++;
                if (record.stream().anyMatch(cell -> !cell.isBlank())
                        && !record.get(0).startsWith("```")) {
                    if (!mayBeCutShort) {
                        RosterLimits.checkColumns(number, record.size());
                    }
                    rows.add(new Row(number, record.toList()));
                    RosterLimits.checkRows(rows.size() - RosterLimits.MAX_PREAMBLE_ROWS);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UserError("Row " + (number + 1) + " opens a quotation mark (\") that is never closed.");
        }
        return rows;
    }
}
