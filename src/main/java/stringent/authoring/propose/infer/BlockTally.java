package stringent.authoring.propose.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import stringent.authoring.propose.infer.CaseNumber.Measure;

/** The lines of one block, seen in every way in which they might later be described. */
final class BlockTally {
    private static final int MOST_FORMS = 8;
    private static final int LONGEST_COMMAND = 16;

    /** Column by column. */
    final RowTally rows = new RowTally();

    /** By their first token. Empty if that is not one of a few. */
    final Map<String, RowTally> forms = new TreeMap<>();

    /** As text, with their spaces. */
    final ColumnTally text = new ColumnTally();

    /** As a run of like tokens: all of them, and all but the first, which may be their count. */
    final List<ColumnTally> runs = List.of(new ColumnTally(), new ColumnTally());

    final Amount lines = new Amount();
    final Amount tokens = new Amount();
    private final int index;
    private final boolean single;
    private boolean hasForms = true;
    private boolean rectangular = true;
    private int firstWidth;
    private int spacing;
    private long linesWithNumbers;
    private long linesOfNumbers;
    private long firstLinesOfNumbers;
    private long tests;
    private boolean isFirstOfTest = true;

    BlockTally(int index, boolean single) {
        this.index = index;
        this.single = single;
    }

    void see(String line, Map<CaseNumber, Long> quantities) {
        List<String> first = new ArrayList<>();
        int width = 0;
        for (var all = new Tokens(line); all.hasNext(); width++) {
            String token = all.next();
            runs.get(0).see(token);
            if (single && width > 0) {
                runs.get(1).see(token);
            }
            if (width < Walk.MOST_COLUMNS) {
                first.add(token);
            }
        }
        if (lines.soFarInCase() == 0) {
            firstWidth = width;
            measure(line, first, quantities);
        }
        rectangular &= width == firstWidth;
        lines.add(1);
        tokens.add(width);
        rows.see(first, width);
        text.see(line);
        spacing = Math.max(spacing, line.endsWith(" ") ? 3 : line.startsWith(" ") ? 2 : line.contains("  ") ? 1 : 0);
        seeForm(first, width);
        seeNumbers(first);
    }

    private void seeNumbers(List<String> first) {
        int numbers = 0;
        for (String token : first) {
            numbers += Tokens.number(token) == Tokens.NO_NUMBER ? 0 : 1;
        }
        boolean onlyNumbers = numbers > 0 && numbers == first.size();
        linesWithNumbers += numbers > 0 ? 1 : 0;
        linesOfNumbers += onlyNumbers ? 1 : 0;
        firstLinesOfNumbers += isFirstOfTest && onlyNumbers ? 1 : 0;
        tests += isFirstOfTest ? 1 : 0;
        isFirstOfTest = false;
    }

    private void measure(String line, List<String> first, Map<CaseNumber, Long> quantities) {
        quantities.put(quantity(Measure.LINE_LENGTH, 0), (long) Tokens.length(line));
        quantities.put(quantity(Measure.TOKENS, 0), (long) firstWidth);
        if (single) {
            quantities.put(quantity(Measure.TOKENS, 1), firstWidth - 1L);
        }
        quantities.put(quantity(Measure.LENGTH, 0), 0L);
        for (int column = 0; column < (single ? first.size() : Math.min(1, first.size())); column++) {
            quantities.put(quantity(Measure.LENGTH, column), (long) Tokens.length(first.get(column)));
            long number = Tokens.number(first.get(column));
            if (single && number != Tokens.NO_NUMBER) {
                quantities.put(quantity(Measure.VALUE, column), number);
            }
        }
    }

    private void seeForm(List<String> first, int width) {
        hasForms = hasForms && !single && width > 0 && first.get(0).length() <= LONGEST_COMMAND;
        if (hasForms) {
            forms.computeIfAbsent(first.get(0), unused -> new RowTally()).see(first, width);
            hasForms = forms.size() <= MOST_FORMS;
        }
        if (!hasForms) {
            forms.clear();
        }
    }

    void count(Map<CaseNumber, Long> quantities) {
        if (!single) {
            quantities.put(quantity(Measure.LINES, 0), lines.soFarInCase());
        }
    }

    void endCase(Map<CaseNumber, Long> quantities) {
        // The numbers of a single line are quantities themselves, and are related as such.
        rows.endCase(single ? Map.of() : quantities);
        forms.values().forEach(form -> form.endCase(quantities));
        text.endCase();
        runs.forEach(ColumnTally::endCase);
        lines.endCase();
        tokens.endCase();
    }

    void endTest() {
        isFirstOfTest = true;
        Stream.concat(forms.values().stream(), Stream.of(rows))
                .flatMap(row -> row.columns.stream())
                .forEach(column -> column.amount().endTest());
        text.amount().endTest();
        runs.forEach(run -> run.amount().endTest());
        lines.endTest();
        tokens.endTest();
    }

    CaseNumber quantity(Measure measure, int column) {
        return new CaseNumber(index, measure, column);
    }

    /** Whether the lines of one case always have equally many tokens. */
    boolean isRectangular() {
        return rectangular;
    }

    /** Such lines have some form of their own, and are not free text. */
    boolean isMostlyNumbers() {
        return 2 * linesWithNumbers > text.seen() || hasStrayNumbers();
    }

    /** Whether numbers stand among lines of words so regularly that they must be counts which were misread. */
    boolean hasStrayNumbers() {
        return linesOfNumbers < text.seen()
                && runs.get(0).letters().matches("(?s).*[^-0-9].*")
                && (firstLinesOfNumbers == tests || 5 * linesOfNumbers > text.seen());
    }

    /** At least as many letters as these columns ever have in one case, and no more than all its columns have. */
    long mostLettersIn(List<ColumnTally> columns) {
        long sum = columns.stream()
                .mapToLong(column -> column.amount().inCase.most())
                .sum();
        return Math.min(sum, runs.get(0).amount().inCase.most());
    }

    /** The least that a shape's {@code spaces} must allow. */
    String spaces() {
        return List.of("single", "inner", "leading", "anywhere").get(spacing);
    }
}
