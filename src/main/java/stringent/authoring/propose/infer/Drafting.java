package stringent.authoring.propose.infer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.authoring.propose.infer.LineOutline.Extent;
import stringent.authoring.propose.infer.LineOutline.Framing;

/** Writes a survey as the text of a shape. */
final class Drafting {
    static final String NO_ONE_FORM =
            "The lines of the tests do not keep to a form that a shape can describe: they mix numbers and words, or vary in their number of tokens.";

    private static final int FREE_NUMBER_COST = 2;
    private static final int DOUBTFUL_CASES_COST = 4;

    private final Sketch sketch;
    private final Survey survey;
    private final List<List<FieldDraft>> lines = new ArrayList<>();
    private final List<LineFields.Loose> loose = new ArrayList<>();
    private final Map<Sketch.Measured, Long> raised = new HashMap<>();

    Drafting(Survey survey, Rounding rounding) {
        this.survey = survey;
        this.sketch = new Sketch(survey, rounding);
        List<RowFields> rows = new ArrayList<>();
        for (int at = 0; at < survey.blocks.size(); at++) {
            LineOutline.Block block = survey.outline.blocks().get(at);
            BlockTally tally = survey.blocks.get(at);
            lines.add(
                    block.extent() == Extent.ONE_LINE
                            ? new LineFields(sketch, tally, loose).describe()
                            : List.of(new BlockFields(sketch, block, tally, rows).describe()));
        }
        boundStrings();
        boundGrids();
        describeNumbers();
        rows.forEach(RowFields::finish);
        relateStrings();
        weighFraming();
    }

    /** Low where few fields explain every line. */
    int cost() {
        return sketch.cost();
    }

    /** Why this reading of the tests cannot be a shape, if it cannot. */
    Optional<String> refusal() {
        return sketch.refusals.stream().findFirst();
    }

    List<String> doubts() {
        return List.copyOf(sketch.doubts);
    }

    String yaml() {
        return lines.stream()
                .map(line -> line.stream().map(FieldDraft::yaml).collect(joining("\n    ", "  - ", "\n")))
                .collect(joining("", "generator: 2\n" + cases() + "lines:\n", ""));
    }

    private String cases() {
        String count = "cases: {count: " + sketch.rounding.counts(survey.cases.inCase);
        return switch (survey.outline.framing()) {
            case ONE_CASE -> "";
            case COUNTED -> count + "}\n";
            case UNTIL_LINE -> count + ", until: " + FieldDraft.quoted(survey.outline.until()) + "}\n";
            case UNTIL_END -> count + ", until: end of input}\n";
        };
    }

    private void describeNumbers() {
        List<LineFields.Loose> free = new ArrayList<>();
        for (LineFields.Loose number : loose) {
            Optional<Sketch.Measured> measured = measuredBy(number);
            FieldDraft field = number.field();
            if (measured.isPresent()) {
                field.rename(nameFor(measured.get()));
                field.with(measured.get().key(), measured.get().field().name());
                sketch.bounds.put(
                        number.quantity(),
                        new Sketch.Ceiling(
                                field.name(), number.numbers().values().most()));
                sketch.charge(1);
            } else {
                free.add(number);
            }
        }
        singles()
                .forEach(string -> sketch.bounds.put(
                        string.quantity(),
                        new Sketch.Ceiling(
                                "len(" + string.field().name() + ")",
                                string.spread().most())));
        free.forEach(this::describeFree);
    }

    private Optional<Sketch.Measured> measuredBy(LineFields.Loose number) {
        List<Sketch.Measured> equal = sketch.measured.stream()
                .filter(measure -> survey.alwaysEqual(number.quantity(), measure.quantity()))
                .toList();
        Optional<Sketch.Measured> chosen = equal.stream()
                .filter(measure -> measure.quantity().equals(number.quantity()))
                .findFirst()
                .or(() -> equal.stream().findFirst());
        equal.stream()
                .filter(other -> other.field() != chosen.orElseThrow().field()
                        && !other.spread().isConstant())
                .findFirst()
                .ifPresent(other -> sketch.refuse(
                        "One number gives the size of two parts of the input, which a shape cannot describe."));
        return chosen;
    }

    private String nameFor(Sketch.Measured measure) {
        return switch (measure.key()) {
            case "height-of" -> sketch.name("h", "h2");
            case "width-of" -> sketch.name("w", "w2");
            default ->
                measure.field().has("rows") || measure.field().has("commands")
                        ? sketch.name("q", "m", "n")
                        : sketch.name("n", "m", "k");
        };
    }

    private void describeFree(LineFields.Loose number) {
        FieldDraft field = number.field();
        field.rename(sketch.name("k", "d", "e", "f", "g"));
        field.with("number", sketch.values(number.numbers()));
        Spread values = number.numbers().values();
        sketch.charge(1 + FREE_NUMBER_COST);
        sketch.bounds.put(
                number.quantity(),
                new Sketch.Ceiling(field.name(), number.numbers().values().most()));
        Optional<Sketch.Measured> bound = sketch.measured.stream()
                .filter(measure -> survey.neverAbove(number.quantity(), measure.quantity()))
                .filter(measure -> values.most() > leastOf(measure.spread()))
                .findFirst();
        if (bound.isPresent() && singles().contains(bound.get())) {
            limit(field, "at-most-length-of", sketch.rounding.lower(values.least(), values.most()), bound.get());
        } else if (bound.isPresent()) {
            sketch.doubts.add("In the tests, %s never exceeds the size of %s. In generated tests it may."
                    .formatted(field.name(), bound.get().field().name()));
        }
        if (survey.outline.blocks().stream().anyMatch(block -> block.extent() == Extent.UNTIL_END)) {
            sketch.refuse("A number seems to say how many lines follow, but not in a way that a shape can describe.");
        }
    }

    /** The strings and sequences that stand by themselves. */
    private List<Sketch.Measured> singles() {
        return sketch.measured.stream()
                .filter(measure ->
                        measure.key().equals("length-of") && !measure.field().has("list"))
                .toList();
    }

    private long leastOf(Spread spread) {
        return sketch.rounding.leastSize(spread.least(), spread.most());
    }

    /** A bound may have no bound itself, so the longest strings come first and each takes on all that it can. */
    private void boundStrings() {
        List<Sketch.Measured> unbound = new ArrayList<>(singles());
        unbound.sort(Comparator.comparingLong(string -> -string.spread().most()));
        for (Sketch.Measured bound : List.copyOf(unbound)) {
            for (Sketch.Measured other : unbound.contains(bound) ? List.copyOf(unbound) : List.<Sketch.Measured>of()) {
                if (!other.equals(bound)
                        && survey.neverAbove(other.quantity(), bound.quantity())
                        && other.spread().most() > leastOf(bound.spread())) {
                    limit(other.field(), "no-longer-than", leastOf(other.spread()), bound);
                    unbound.removeAll(List.of(other, bound));
                }
            }
        }
    }

    private void limit(FieldDraft field, String key, long least, Sketch.Measured bound) {
        field.with(key, bound.field().name());
        if (least > raised.getOrDefault(bound, leastOf(bound.spread()))) {
            bound.field().startLengthAt(least);
            raised.put(bound, least);
        }
    }

    private void boundGrids() {
        List<Sketch.Measured> widths = sketch.measured.stream()
                .filter(measure -> measure.key().equals("width-of"))
                .toList();
        for (int at = 0; widths.size() == 2 && at < 2; at++) {
            CaseNumber inner = widths.get(at).quantity();
            CaseNumber outer = widths.get(1 - at).quantity();
            if (survey.neverAbove(inner, outer) && survey.neverAbove(inner.lines(), outer.lines())) {
                widths.get(at)
                        .field()
                        .with("no-larger-than", widths.get(1 - at).field().name());
                return;
            }
        }
    }

    /** Unrelated strings hardly ever match, so the others are made from the longest, where they share its letters. */
    private void relateStrings() {
        if (sketch.holders.isEmpty()) {
            sketch.refuse(
                    "The tests hold only single numbers or rows of numbers, and a shape needs a string, a sequence or a grid.");
        }
        Optional<Sketch.Holder> lead = sketch.holders.stream()
                .filter(holder -> !holder.field().has("words")
                        && !holder.field().has("no-longer-than")
                        && !holder.field().has("no-larger-than"))
                .max(Comparator.comparing(
                                (Sketch.Holder holder) -> !holder.field().has("list"))
                        .thenComparingLong(
                                holder -> holder.contents().amount().inCase.most()));
        lead.ifPresent(first -> sketch.holders.stream()
                .filter(other -> other.field() != first.field() && areAkin(first, other))
                .forEach(other -> other.field().with("like", first.field().name())));
    }

    private static boolean areAkin(Sketch.Holder lead, Sketch.Holder other) {
        String letters = other.contents().letters();
        long shared = letters.codePoints()
                .filter(letter -> lead.contents().letters().indexOf(letter) >= 0)
                .count();
        return lead.field().has("numbers") == other.field().has("numbers")
                && lead.field().has("grid") == other.field().has("grid")
                && 2 * shared > Tokens.length(letters);
    }

    private void weighFraming() {
        Framing framing = survey.outline.framing();
        if (framing != Framing.ONE_CASE) {
            boolean plausible = survey.answersEachCase() && survey.cases.inCase.most() > 1;
            sketch.charge(
                    (plausible ? 0 : DOUBTFUL_CASES_COST) + (framing == Framing.UNTIL_END ? DOUBTFUL_CASES_COST : 0));
            if (!plausible && framing != Framing.COUNTED) {
                sketch.refuse(NO_ONE_FORM);
            }
        }
        if (framing != Framing.COUNTED
                && framing != Framing.ONE_CASE
                && survey.blocks.stream().anyMatch(BlockTally::hasStrayNumbers)) {
            sketch.refuse(NO_ONE_FORM);
        }
        sketch.charge(survey.outline.blanksCount() ? 1 : 0);
        survey.blocks.stream().filter(BlockTally::hasStrayNumbers).forEach(block -> sketch.charge(DOUBTFUL_CASES_COST));
    }
}
