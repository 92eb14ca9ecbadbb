package stringent.exchange.latex;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Markdown as it is written: text is escaped, white space collapses as in LaTeX, and blocks stand apart. */
final class MarkdownWriter {
    private static final String SPECIAL = "\\`*_[]<>#$|&~";
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final StringBuilder out = new StringBuilder();
    private final boolean literal;
    private int lineStart;
    private boolean lineBreakDue;

    /** In {@code literal} text, which is bound for a code span or a title, nothing is escaped. */
    MarkdownWriter(boolean literal) {
        this.literal = literal;
    }

    void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c)) {
                space();
            } else {
                inline(!literal && needsEscape(c) ? "\\" + c : String.valueOf(c));
            }
        }
    }

    void inline(String markdown) {
        if (lineBreakDue && !markdown.isEmpty()) {
            trimEnd();
            out.append(out.isEmpty() ? "" : "\\\n");
            lineStart = out.length();
            lineBreakDue = false;
        }
        out.append(markdown);
    }

    /** Adds converted text. Marks must touch the words, or Markdown shows them as they are. */
    void marked(String mark, String markdown) {
        String words = markdown.strip();
        if (words.contains("\n\n") || markdown.endsWith("\n")) {
            block(words);
            return;
        }
        text(markdown.startsWith(" ") ? " " : "");
        inline(words.isEmpty() || literal ? words : mark + words + mark);
        text(markdown.endsWith(" ") ? " " : "");
    }

    void code(String text) {
        String ticks = ticksFor(text, 1);
        String padding = text.contains("`") ? " " : "";
        inline(literal || text.isEmpty() ? text : ticks + padding + text.replace('\n', ' ') + padding + ticks);
    }

    void lineBreak() {
        lineBreakDue = out.length() > lineStart;
    }

    void paragraph() {
        trimEnd();
        out.append(out.isEmpty() ? "" : "\n\n");
        lineStart = out.length();
        lineBreakDue = false;
    }

    void block(String markdown) {
        paragraph();
        out.append(markdown.strip());
        paragraph();
    }

    void codeBlock(String text) {
        String fence = ticksFor(text, 3);
        block(fence + "\n" + text.stripTrailing() + "\n" + fence);
    }

    void quote(String markdown) {
        block(markdown.strip()
                .lines()
                .map(line -> ("> " + line).stripTrailing())
                .collect(Collectors.joining("\n")));
    }

    void list(String bullet, List<String> items) {
        String indent = "\n" + " ".repeat(bullet.length());
        block(items.stream()
                .map(item -> bullet + item.strip().replace("\n", indent))
                .collect(Collectors.joining("\n")));
    }

    /** The first row is the head, since a table in Markdown must have one. */
    void table(List<List<String>> rows) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        var table = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            for (String cell : rows.get(i)) {
                table.append("| ")
                        .append(oneLine(cell).replaceAll("(?<!\\\\)\\|", "\\\\|"))
                        .append(' ');
            }
            table.append("|");
            table.append(i > 0 ? "" : " |".repeat(columns - rows.get(0).size()) + "\n" + "|---".repeat(columns) + "|");
            table.append('\n');
        }
        block(table.toString());
    }

    static String oneLine(String markdown) {
        return markdown.replace("\\\n", " ").replaceAll("\\s+", " ").strip();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void space() {
        if (out.isEmpty() || !Character.isWhitespace(out.charAt(out.length() - 1))) {
            out.append(' ');
        }
    }

    /** At the start of a line, a dash or a number with a full stop would begin a list. */
    private boolean needsEscape(char c) {
        if (SPECIAL.indexOf(c) >= 0) {
            return true;
        }
        if (out.length() - lineStart > 10 && !lineBreakDue) {
            return false;
        }
        String line = lineBreakDue
                ? ""
                : out.substring(Math.min(lineStart, out.length())).strip();
        return line.isEmpty() ? "-+=".indexOf(c) >= 0 : (c == '.' || c == ')') && line.matches("\\d+");
    }

    private void trimEnd() {
        while (!out.isEmpty() && Character.isWhitespace(out.charAt(out.length() - 1))) {
            out.setLength(out.length() - 1);
        }
    }

    private static String ticksFor(String text, int atLeast) {
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(atLeast, longest + 1));
    }
}
