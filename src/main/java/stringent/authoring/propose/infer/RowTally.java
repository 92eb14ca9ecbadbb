package stringent.authoring.propose.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines taken column by column, with how their numbers stand to each other and to the rest of the case. */
final class RowTally {
    /** A column's number, or the sum of two. */
    record Term(int column, int other) {
        static final int ALONE = -1;
    }

    private static final int MOST_RELATED = 5;

    final List<ColumnTally> columns = new ArrayList<>();
    final Spread widths = new Spread();
    private final Spread[][] differences = new Spread[MOST_RELATED][MOST_RELATED];
    private final boolean[][] meet = new boolean[MOST_RELATED][MOST_RELATED];
    private final Map<Term, Map<CaseNumber, Spread>> excesses = new HashMap<>();
    private final long[][] largest = new long[MOST_RELATED][MOST_RELATED];

    RowTally() {
        for (Spread[] row : differences) {
            Arrays.setAll(row, unused -> new Spread());
        }
        forgetLargest();
    }

    void see(List<String> first, int width) {
        widths.see(width);
        long[] numbers = new long[Math.min(MOST_RELATED, first.size())];
        for (int column = 0; column < first.size(); column++) {
            if (column == columns.size()) {
                columns.add(new ColumnTally());
            }
            columns.get(column).see(first.get(column));
        }
        Arrays.setAll(numbers, column -> Tokens.number(first.get(column)));
        for (int a = 0; a < numbers.length; a++) {
            for (int b = a; b < numbers.length && numbers[a] != Tokens.NO_NUMBER; b++) {
                if (numbers[b] != Tokens.NO_NUMBER) {
                    differences[a][b].see(numbers[b] - numbers[a]);
                    meet[a][b] |= numbers[a] == numbers[b];
                    largest[a][b] = Math.max(largest[a][b], a == b ? numbers[a] : numbers[a] + numbers[b]);
                }
            }
        }
    }

    void endCase(Map<CaseNumber, Long> quantities) {
        columns.forEach(ColumnTally::endCase);
        for (int a = 0; a < MOST_RELATED; a++) {
            for (int b = a; b < MOST_RELATED; b++) {
                long most = largest[a][b];
                if (most != Long.MIN_VALUE && !quantities.isEmpty()) {
                    Map<CaseNumber, Spread> excess =
                            excesses.computeIfAbsent(new Term(a, a == b ? Term.ALONE : b), unused -> new HashMap<>());
                    quantities.forEach((quantity, value) -> excess.computeIfAbsent(quantity, unused -> new Spread())
                            .see(most - value));
                }
            }
        }
        forgetLargest();
    }

    /** Whether every line has the same few tokens. */
    boolean isRegular() {
        return widths.isConstant() && widths.most() >= 1 && widths.most() <= Walk.MOST_COLUMNS;
    }

    /** The later column's number less the earlier one's; empty if that was not followed. */
    Spread difference(int earlier, int later) {
        return later < MOST_RELATED ? differences[earlier][later] : new Spread();
    }

    boolean alwaysDiffer(int earlier, int later) {
        return later < MOST_RELATED && !meet[earlier][later];
    }

    /** By how much the term ever passes the quantity of its case. */
    long excess(Term term, CaseNumber quantity) {
        Spread excess = excesses.getOrDefault(term, Map.of()).get(quantity);
        return excess == null ? Long.MAX_VALUE : excess.most();
    }

    private void forgetLargest() {
        for (long[] row : largest) {
            Arrays.fill(row, Long.MIN_VALUE);
        }
    }
}
