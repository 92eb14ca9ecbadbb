package stringent.authoring.propose.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stringent.authoring.groups.FreeName;

/** What the writers of a shape's fields share: the names in use, what can be measured, and how good the reading is. */
final class Sketch {
    /** A field's length, count or width, with the key by which a number would declare it. */
    record Measured(CaseNumber quantity, String key, FieldDraft field, Spread spread) {}

    /** A field that holds letters, or numbers in their place. */
    record Holder(FieldDraft field, ColumnTally contents) {}

    /** A quantity as a row's {@code where} names it, and the most that it ever is. */
    record Ceiling(String name, long most) {}

    private static final long LARGEST_NUMBER = 1_000_000_000;
    private static final int DOUBT_COST = 3;

    final Survey survey;
    final Rounding rounding;
    final List<Measured> measured = new ArrayList<>();
    final List<Holder> holders = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    final List<String> refusals = new ArrayList<>();

    /** The quantities that may bound a row's numbers, the likeliest first. */
    final Map<CaseNumber, Ceiling> bounds = new LinkedHashMap<>();

    private final Set<String> names = new HashSet<>();
    private int cost;

    Sketch(Survey survey, Rounding rounding) {
        this.survey = survey;
        this.rounding = rounding;
    }

    /** The first of these names that is free, or else the first with a number. */
    String name(String... wanted) {
        String name = Arrays.stream(wanted)
                .filter(one -> !names.contains(one))
                .findFirst()
                .orElseGet(() -> FreeName.of(wanted[0], names::contains));
        names.add(name);
        return name;
    }

    FieldDraft field(String... wantedNames) {
        cost++;
        return new FieldDraft(name(wantedNames));
    }

    /** Whether some number of the input always says what this is. */
    boolean isDeclared(CaseNumber measure) {
        return IntStream.rangeClosed(0, measure.block())
                .boxed()
                .flatMap(block -> IntStream.range(0, Walk.MOST_COLUMNS)
                        .mapToObj(column -> new CaseNumber(block, CaseNumber.Measure.VALUE, column)))
                .anyMatch(number -> survey.alwaysEqual(number, measure));
    }

    FieldDraft strings(FieldDraft field, ColumnTally strings, boolean mayBeMarked) {
        if (strings.hasFractions()) {
            refuse("The tests hold numbers with a decimal point, which a shape cannot describe.");
        }
        if (!strings.vocabulary().isEmpty()
                && strings.lengths().most() > 1
                && strings.seen() >= 4L * strings.vocabulary().size()) {
            doubts.add("In the tests, %s is always one of %s. In generated tests it will be any string."
                    .formatted(field.name(), String.join(", ", strings.vocabulary())));
            cost += DOUBT_COST;
        } else {
            strings.habits().forEach(habit -> doubts.add(habit.about(field.name())));
        }
        return Lettering.describe(field, strings, mayBeMarked, this);
    }

    String values(ColumnTally numbers) {
        if (Math.max(numbers.values().most(), -numbers.values().least()) > LARGEST_NUMBER) {
            refuse("The tests hold numbers beyond 10^9, which a shape cannot describe.");
        }
        return rounding.range(numbers.values());
    }

    /** Without a cap, generated tests would have as many cases as any test, each as large as any. */
    FieldDraft capped(FieldDraft field, Amount amount) {
        long most = rounding.upper(amount.inTest.most());
        boolean binds = most < rounding.upper(survey.cases.inCase.most()) * rounding.upper(amount.inCase.most());
        return field.withIf(
                survey.outline.framing() != LineOutline.Framing.ONE_CASE && binds,
                "in-all-cases",
                Rounding.written(most));
    }

    void refuse(String reason) {
        refusals.add(reason);
    }

    void charge(int more) {
        cost += more;
    }

    int cost() {
        return cost;
    }
}
