package stringent.roster;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import stringent.files.UserError;

/**
 * Reads the two kinds of text that registrars' systems save as ".xls": a web page, whose tables stand one under another
 * as Excel shows them, and the XML of Excel 2003. Each row is emptied once it is read, so that the tree stays small.
 */
final class MarkupSheets {
    private static final Pattern START = Pattern.compile("\\s*+<(?:[!?]|[A-Za-z][A-Za-z\\d:]{0,20}+[\\s>/])");
    private static final Pattern EXCEL_XML = Pattern.compile("<(?:ss:)?Workbook\\s");
    private static final Pattern CHARSET =
            Pattern.compile("(?i)<(?:meta|\\?xml)\\s[^<>]{0,200}?(?:charset|encoding)\\s?=\\s?[\"']?([\\w-]{1,40})");
    private static final int HEAD_CHARS = 4_096;
    private static final int MAX_TAGS = 1_000_000;
    private static final int MAX_ELEMENTS = 2 * MAX_TAGS;
    private static final int MAX_ROW_TAGS = 100_000;
    private static final int MAX_HELD_ELEMENTS = 50_000;
    private static final String TOO_MANY_TAGS = "The file has too much markup for a class list.";

    /** A cell that reaches down to later rows. */
    private record Merged(String text, int lastRow) {}

    private final Grid grid = new Grid();
    private final Map<Integer, Merged> mergedByColumn = new HashMap<>();
    private int row;
    private long spannedCells;

    private MarkupSheets() {}

    static boolean suits(String text) {
        return START.matcher(text).lookingAt();
    }

    /** The encoding that a file names for itself, given its bytes as Latin-1. */
    static Optional<String> declaredCharset(String raw) {
        Matcher declared = CHARSET.matcher(head(raw));
        return suits(raw) && declared.find() ? Optional.of(declared.group(1)) : Optional.empty();
    }

    static List<Grid.Sheet> read(String text) {
        if (text.chars().filter(c -> c == '<').count() > MAX_TAGS) {
            throw Grid.refusal(TOO_MANY_TAGS);
        }
        MarkupSheets reader = new MarkupSheets();
        if (EXCEL_XML.matcher(head(text)).find()) {
            stream(text, Parser.xmlParser(), reader::takeXml);
        } else {
            stream(text, Parser.htmlParser(), reader::takeHtml);
            reader.grid.endSheet("The page", false);
        }
        if (reader.grid.sheets().isEmpty()) {
            throw new UserError(
                    "The file is a web page or XML with no table in it. Save the class list as .xlsx or CSV.");
        }
        return reader.grid.sheets();
    }

    private static String head(String text) {
        return text.substring(0, Math.min(text.length(), HEAD_CHARS));
    }

    /** Hands over each element once it is whole. The taker says whether it was a row, and is done with. */
    private static void stream(String text, Parser parser, Predicate<Element> taker) {
        int all = 0;
        int held = 0;
        int rows = 0;
        try (StreamParser stream = new StreamParser(parser).parse(text, "")) {
            for (Iterator<Element> elements = stream.iterator(); elements.hasNext(); ) {
                Element element = elements.next();
                held++;
                if (taker.test(element)) {
                    rows++;
                    held -= element.getAllElements().size();
                    // Taking it out of its parent would cost a pass over all its siblings.
                    element.empty().clearAttributes();
                }
                // The rules of HTML make new elements of those left open, so the count of tags is no bound.
                if (held > MAX_HELD_ELEMENTS || rows > MAX_ROW_TAGS || ++all > MAX_ELEMENTS) {
                    throw Grid.refusal(TOO_MANY_TAGS);
                }
            }
        } catch (UncheckedIOException e) {
            throw Grid.refusal("The file's markup is damaged.");
        }
    }

    private boolean takeHtml(Element element) {
        if (element.nameIs("table")) {
            mergedByColumn.clear();
        }
        if (!element.nameIs("tr")) {
            return false;
        }
        startRow(row + 1);
        int column = 0;
        for (Element cell : element.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                column = put(column, cell.text(), number(cell, "colspan", 1), number(cell, "rowspan", 1));
            }
        }
        return true;
    }

    private boolean takeXml(Element element) {
        if (is(element, "worksheet")) {
            grid.endSheet(element.attr("ss:Name"), false);
            mergedByColumn.clear();
            row = 0;
        }
        if (!is(element, "row")) {
            return false;
        }
        startRow(Math.max(row + 1, number(element, "ss:Index", 0)));
        int column = 0;
        for (Element cell : element.children()) {
            String text = cell.children().stream()
                    .filter(child -> is(child, "data"))
                    .map(Element::wholeText)
                    .findFirst()
                    .orElse("");
            column = put(
                    Math.max(column, number(cell, "ss:Index", 0) - 1),
                    text,
                    number(cell, "ss:MergeAcross", 0) + 1,
                    number(cell, "ss:MergeDown", 0) + 1);
        }
        return true;
    }

    private static boolean is(Element element, String name) {
        return element.normalName().equals(name) || element.normalName().equals("ss:" + name);
    }

    private void startRow(int number) {
        row = number;
        mergedByColumn.values().removeIf(cell -> cell.lastRow() < row);
        span(mergedByColumn.size());
        mergedByColumn.forEach((column, cell) -> grid.put(row, column, cell.text()));
    }

    /** Puts a cell in the first free column from this one on, and returns the column after it. */
    private int put(int from, String text, int width, int height) {
        int column = from;
        while (mergedByColumn.containsKey(column)) {
            column++;
        }
        grid.put(row, column, text);
        int end = Math.min(column + Math.max(1, width), RosterLimits.MAX_COLUMNS);
        for (int covered = column; height > 1 && covered < end; covered++) {
            span(1);
            mergedByColumn.put(covered, new Merged(covered == column ? text : "", row + height - 1));
        }
        return end;
    }

    private void span(int cells) {
        spannedCells += cells;
        RosterLimits.checkCells(spannedCells);
    }

    private static int number(Element element, String attribute, int otherwise) {
        String text = element.attr(attribute).strip();
        return text.matches("\\d{1,7}") ? Integer.parseInt(text) : otherwise;
    }
}
