package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.language.trace.TracedTable;

/**
 * Recognises a program's own table among its arrays. A table is right if some convention fits all of it on every input.
 * Looking unlike the textbook's never makes it wrong: it is wrong only if the program, which fails, passes every input
 * once that table alone is held to the right values.
 */
final class TableSearch {
    /** A table that agrees in fewer of its entries is taken for something else. */
    private static final double LEAST_AGREEMENT = 0.3;
    /** One that agrees in this many, and is neither right nor shown to be wrong, leaves the other tables in doubt too. */
    private static final double NEAR_AGREEMENT = 0.85;

    private static final int MOST_GUESSES_PINNED = 16;
    /** A match is no accident if the table has this many entries, of this many different values. */
    private static final int LEAST_ENTRIES = 30;

    private static final int LEAST_VALUES = 3;

    /** What a table was found to be. */
    record Recognised(Convention convention, boolean isRight) {}

    private record Guess(Convention convention, double agreement, boolean exact) {}

    private final Laboratory lab;
    private final List<Observation> seen;
    private final List<Specimen> others;

    /** Takes the inputs on which the program fails first, and others with which to check a finding. */
    TableSearch(Laboratory lab, List<Observation> seen, List<Specimen> others) {
        this.others = others;
        this.lab = lab;
        this.seen = seen;
    }

    Optional<Recognised> recognise() {
        List<Convention> right = new ArrayList<>();
        List<Guess> doubtful = new ArrayList<>();
        for (String table : seen.stream()
                .flatMap(one -> one.tables().keySet().stream())
                .distinct()
                .toList()) {
            List<Guess> guesses = lab.isSpent() ? List.of() : guessesAt(table);
            Optional<Guess> exact = guesses.stream().filter(Guess::exact).findFirst();
            Optional<Convention> butForEnds = guesses.stream()
                    .map(Guess::convention)
                    .filter(guess -> isExact(loosened(guess)))
                    .findFirst();
            if (exact.isPresent()) {
                right.add(exact.get().convention());
            } else if (butForEnds.isEmpty()) {
                doubtful.addAll(guesses);
            } else if (isToBlame(butForEnds.get())) {
                return Optional.of(new Recognised(butForEnds.get(), false));
            } else {
                right.add(loosened(butForEnds.get()));
            }
        }
        Optional<Convention> wrong = doubtful.stream()
                .sorted(Comparator.comparingDouble(guess -> -guess.agreement()))
                .limit(MOST_GUESSES_PINNED)
                .flatMap(guess -> Stream.of(loosened(guess.convention()), guess.convention())
                        .distinct())
                .filter(this::isToBlame)
                .findFirst();
        if (wrong.isPresent()
                || lab.isSpent()
                || doubtful.stream().anyMatch(guess -> guess.agreement() >= NEAR_AGREEMENT)) {
            return wrong.map(convention -> new Recognised(convention, false));
        }
        return right.stream().reduce((earlier, later) -> later).map(convention -> new Recognised(convention, true));
    }

    /** The best few, the best first. */
    private List<Guess> guessesAt(String table) {
        return Convention.all(table, seen.get(0).ideals().size())
                .flatMap(convention -> guess(convention).stream())
                .sorted(Comparator.comparingDouble(guess -> -guess.agreement()))
                .limit(MOST_GUESSES_PINNED)
                .toList();
    }

    /** Every value counts alike, or an array of zeros would agree well with most tables. */
    private Optional<Guess> guess(Convention convention) {
        Map<Integer, int[]> agreedOfAll = new HashMap<>();
        int entries = 0;
        int agreed = 0;
        for (Observation one : seen) {
            if (one.finished() && one.tables().containsKey(convention.table()) && !convention.fits(one)) {
                return Optional.empty();
            }
            for (Convention.Pair pair : convention.pairs(one)) {
                int[] counts = agreedOfAll.computeIfAbsent(pair.expected(), unused -> new int[2]);
                counts[0] += pair.differs() ? 0 : 1;
                counts[1]++;
                agreed += pair.differs() ? 0 : 1;
                entries++;
            }
        }
        double byValue = agreedOfAll.values().stream()
                .mapToDouble(counts -> (double) counts[0] / counts[1])
                .average()
                .orElse(0);
        double share = (double) agreed / Math.max(1, entries);
        return entries >= LEAST_ENTRIES && agreedOfAll.size() >= LEAST_VALUES && share >= LEAST_AGREEMENT
                ? Optional.of(new Guess(convention, (share + byValue) / 2, agreed == entries))
                : Optional.empty();
    }

    private boolean isExact(Convention convention) {
        return seen.stream().noneMatch(convention::differs);
    }

    /** Without the ends that the program never works out. */
    private Convention loosened(Convention convention) {
        boolean lastIsOptional =
                convention.indexShift() >= 0 && convention.idealIn(seen.get(0)).mayLackLast();
        return convention.freeing(
                convention.isConstantAt(false, seen), lastIsOptional && convention.isConstantAt(true, seen));
    }

    private boolean isToBlame(Convention convention) {
        return seen.stream().anyMatch(one -> !one.passed() && convention.differs(one))
                && seen.stream().allMatch(one -> passesPinned(convention, one))
                && others.stream()
                        .allMatch(more -> !lab.isSpent() && passesPinned(convention, Observation.of(lab, more)));
    }

    private boolean passesPinned(Convention convention, Observation one) {
        Optional<TracedTable.Pin> pin = convention.pin(one);
        if (pin.isEmpty() || (one.passed() && !convention.differs(one))) {
            return one.passed();
        }
        return !lab.isSpent() && lab.passes(lab.tables(one.specimen(), pin), one.specimen());
    }
}
