package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;
import stringent.language.trace.TracedTable;
import stringent.shape.Input;
import stringent.shape.InputSpace;
import stringent.shape.text.Text;

/** What a program's table has to tell of its fault: whether it is right, and which lines that points to. */
final class TableStudy {
    private static final int MOST_RUNS_TO_SHRINK = 30;
    private static final int MOST_RUNS_BELOW = 50;

    private final Laboratory lab;
    private final Convention convention;
    private final boolean isRight;
    private final List<Observation> seen;
    /** The lines that run before the table is complete. */
    private final Set<Place> building;

    private int runsLeft;

    private TableStudy(Laboratory lab, TableSearch.Recognised found, List<Observation> seen) {
        this.lab = lab;
        this.convention = found.convention();
        this.isRight = found.isRight();
        this.seen = new ArrayList<>(seen.stream()
                .filter(one -> one.tables().containsKey(convention.table()))
                .toList());
        Stream<Observation> busiest = this.seen.stream()
                .sorted(Comparator.comparingLong(one -> -lastWrite(one)))
                .limit(3);
        this.building = Stream.concat(this.seen.stream().limit(1), busiest)
                .flatMap(one -> lab.lines(one.specimen(), lastWrite(one) + 1).lines().stream())
                .map(LineCount::place)
                .collect(Collectors.toSet());
    }

    /** Empty unless a table is recognised. One is called right only if it is so on the counterexample too. */
    static Optional<TableStudy> of(
            Laboratory lab, List<Observation> seen, List<Specimen> others, Specimen counterexample) {
        return new TableSearch(lab, seen, others)
                .recognise()
                .filter(found -> !found.isRight()
                        || (seen.get(0).specimen().equals(counterexample)
                                && found.convention().fits(seen.get(0))))
                .map(found -> new TableStudy(lab, found, seen));
    }

    boolean isRight() {
        return isRight;
    }

    boolean isBuiltBy(Place place) {
        return building.contains(place);
    }

    int inputs() {
        return seen.size();
    }

    String name() {
        return seen.stream()
                .map(one -> table(one).name())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("made at line " + table(seen.get(0)).made().line());
    }

    String kind() {
        return convention.idealIn(seen.get(0)).kind();
    }

    /** The lines that use the finished table on the counterexample. */
    List<Place> users() {
        return table(seen.get(0)).readers();
    }

    /**
     * The lines that ran whenever the table came out wrong. First come those that work out an entry from earlier ones or
     * are {@code suspected} already, and then those that ran least often when it came out right.
     */
    List<Place> suspects(Set<Place> suspected) {
        Map<Boolean, List<Observation>> byWrong = seen.stream().collect(Collectors.partitioningBy(convention::differs));
        List<Observation> wrong = byWrong.getOrDefault(true, List.of());
        List<Observation> right = byWrong.getOrDefault(false, List.of());
        List<Place> readers = table(wrong.get(0)).earlyReaders();
        return wrong.get(0).trace().lines().stream()
                .map(LineCount::place)
                .filter(place -> isBuiltBy(place) && wrong.stream().allMatch(one -> one.ran(place)))
                .sorted(Comparator.comparingInt((Place place) ->
                                (readers.contains(place) ? 0 : 2) + (suspected.contains(place) ? 0 : 1))
                        .thenComparingLong(place ->
                                right.stream().filter(one -> one.ran(place)).count()))
                .toList();
    }

    /** For a table that is not right. */
    WrongTable contrast() {
        Observation smallest = smallestDifference();
        Convention.Pair first = convention.pairs(smallest).stream()
                .filter(Convention.Pair::differs)
                .min(Comparator.comparingInt(pair -> Math.max(1, pair.label().length())))
                .orElseThrow();
        TracedTable table = table(smallest);
        Place place = first.cell().writer().orElse(table.made());
        return new WrongTable(
                name(),
                kind(),
                first.index(),
                first.expected(),
                first.cell().value(),
                smallest.specimen().test().input().text(),
                place.file(),
                place.line(),
                first.cell().writer().isPresent() ? first.cell().step() : table.madeStep(),
                first.cell().writer().isPresent(),
                entries(smallest));
    }

    private List<WrongTable.Entry> entries(Observation one) {
        Map<Integer, Integer> expected = convention.pairs(one).stream()
                .collect(Collectors.toMap(Convention.Pair::index, Convention.Pair::expected));
        List<String> labels = convention.idealIn(one).labels();
        List<TracedTable.Cell> cells = table(one).cells();
        int shift = convention.indexShift();
        return IntStream.range(Math.max(0, shift), Math.min(cells.size(), labels.size() + shift))
                .mapToObj(index -> new WrongTable.Entry(
                        index,
                        labels.get(index - shift),
                        expected.get(index),
                        cells.get(index).value()))
                .toList();
    }

    private Observation smallestDifference() {
        InputSpace space = lab.shape().space();
        runsLeft = MOST_RUNS_TO_SHRINK;
        Input shrunk = space.shrink(smallestSeen().specimen().input(), this::differsOn, this::mustStop);
        Text letters = space.lettersWith(shrunk.letters(), 2);
        runsLeft = MOST_RUNS_BELOW;
        int size = space.leastSize();
        while (size < shrunk.size()
                && space.forEachUpToRenaming(size, letters, input -> !mustStop() && !differsOn(input))) {
            size++;
        }
        return smallestSeen();
    }

    /** Of two of a size, the later has the plainer letters. */
    private Observation smallestSeen() {
        return seen.stream()
                .filter(convention::differs)
                .reduce((best, other) -> other.specimen().input().size()
                                <= best.specimen().input().size()
                        ? other
                        : best)
                .orElseThrow();
    }

    private boolean differsOn(Input input) {
        runsLeft--;
        Observation one = Observation.of(lab, lab.specimen(input));
        if (!one.hasOneCase() || !one.tables().containsKey(convention.table())) {
            return false;
        }
        seen.add(one);
        return convention.differs(one);
    }

    private boolean mustStop() {
        return runsLeft <= 0 || lab.isSpent();
    }

    private TracedTable table(Observation one) {
        return Objects.requireNonNull(one.tables().get(convention.table()));
    }

    private long lastWrite(Observation one) {
        return table(one).cells().stream()
                .mapToLong(TracedTable.Cell::step)
                .max()
                .orElse(0);
    }
}
