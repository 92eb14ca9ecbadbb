package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stringent.language.Mutant;
import stringent.language.trace.Place;

/** Puts what the searches found into a student's words. Each sentence says only what was seen. */
final class Summing {
    private static final String WRONG_ENTRY =
            "Your table \"%s\" (%s) is built wrongly: entry %d should be %d here, and is %d. With the right values in it, your program passes the short inputs that were tried.";
    private static final String RIGHT_TABLE =
            "Your table \"%s\" (%s) is right on all %d short inputs that were tried, the failing one included. So look for the fault in what comes after it, unless it is in a first or last entry that books define in different ways.";
    private static final String CRASH = "On the failing input your program crashes at line %d.";
    private static final String HANG = "On the failing input your program keeps going round at line %d.";
    private static final String RECURSION =
            "That method calls itself. If it is called with the same arguments again and again, keep each result in a table.";
    private static final String ONE_CHANGE =
            "One small change, at line %d, makes your program pass every input that was tried, long ones included.";
    private static final String NEAR_MISS =
            "One small change, at line %d, gives the right answers on the short inputs that were tried, but leaves far too much work on long ones.";
    private static final String LEAD =
            "No small change was found that mends your program. One at line %d puts the failing input right, and breaks none of the short inputs that were tried, so begin there.";
    private static final String SUSPECT = "This line ran whenever the table came out wrong.";

    private final SourceLines source;
    private final Optional<TableStudy> table;
    private final Optional<WrongTable> wrongTable;
    private final Optional<Stop> stop;
    private final boolean hangs;
    private final boolean timesOutInRecursion;
    private final Map<Place, Double> suspicion;
    private final Map<Place, Clue> clues = new LinkedHashMap<>();

    Summing(
            SourceLines source,
            Optional<TableStudy> table,
            Optional<StopSearch.Found> stop,
            FailingRun run,
            Map<Place, Double> suspicion) {
        this.suspicion = suspicion;
        this.source = source;
        this.table = table;
        this.wrongTable = table.filter(study -> !study.isRight()).map(TableStudy::contrast);
        this.stop = stop.map(StopSearch.Found::stop);
        this.hangs = run.hangs();
        this.timesOutInRecursion = hangs
                && !run.overflows()
                && stop.filter(StopSearch.Found::inRecursion).isPresent();
    }

    /** Empty if there is nothing to say. */
    Optional<Diagnosis> with(RepairSearch.Found repairs) {
        Optional<Place> stopped = stop.map(at -> new Place(at.file(), at.line()));
        Optional<Place> mended =
                repairs.mends().stream().map(RepairSearch::placeOf).findFirst();
        // A table can be right though the code around it is not, as when its loop runs on past the end.
        Optional<TableStudy> rightTable = table.filter(TableStudy::isRight)
                .filter(study -> Stream.concat(
                                stopped.stream(), repairs.mends().stream().map(RepairSearch::placeOf))
                        .noneMatch(study::isBuiltBy));
        gatherClues(repairs, stopped, rightTable);

        List<String> sentences = new ArrayList<>();
        stopped.ifPresent(place -> sentences.add(sentence(hangs ? HANG : CRASH, place.line())));
        if (timesOutInRecursion && mended.isEmpty()) {
            sentences.add(RECURSION);
        }
        wrongTable.ifPresent(wrong -> sentences.add(
                sentence(WRONG_ENTRY, wrong.name(), wrong.kind(), wrong.index(), wrong.expected(), wrong.actual())));
        rightTable.ifPresent(study -> sentences.add(sentence(RIGHT_TABLE, study.name(), study.kind(), study.inputs())));
        mended.map(place -> sentence(ONE_CHANGE, place.line()))
                .or(() -> repairs.nearMisses().stream()
                        .findFirst()
                        .filter(miss -> wrongTable.isEmpty())
                        .map(miss -> sentence(NEAR_MISS, miss.line())))
                .ifPresent(sentences::add);
        if (sentences.isEmpty() && !repairs.leads().isEmpty()) {
            sentences.add(sentence(LEAD, repairs.leads().get(0).line()));
        }
        if (sentences.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Diagnosis(
                String.join(" ", sentences),
                fault(rightTable.isPresent(), mended.isPresent()),
                clues.values().stream().limit(Diagnosis.MOST_LINES).toList(),
                wrongTable.orElse(null),
                rightTable.map(TableStudy::name).orElse(""),
                stop.orElse(null)));
    }

    private void gatherClues(RepairSearch.Found repairs, Optional<Place> stopped, Optional<TableStudy> rightTable) {
        for (Mutant mend : repairs.mends()) {
            add(
                    RepairSearch.placeOf(mend),
                    mend.sort().addsStatement()
                            ? "One more short statement about here makes the program pass."
                            : "One small change here makes the program pass.");
        }
        stopped.ifPresent(
                place -> add(place, hangs ? "The program keeps coming back here." : "The program crashes here."));
        List<Place> nearMisses =
                repairs.nearMisses().stream().map(RepairSearch::placeOf).toList();
        List<Place> suspects = table.filter(
                        study -> !study.isRight() && repairs.mends().isEmpty())
                .map(study -> study.suspects(Set.copyOf(repairs.leads())))
                .orElse(List.of());
        // The line that wrote the entry often only stores what the lines before it worked out.
        suspects.stream().limit(1).filter(place -> !place.equals(writer())).forEach(place -> add(place, SUSPECT));
        wrongTable.ifPresent(wrong -> add(
                writer(),
                wrong.written()
                        ? "This line wrote the wrong entry."
                        : "This line made the table, and nothing wrote the wrong entry."));
        suspects.forEach(place -> add(place, SUSPECT));
        if (repairs.mends().isEmpty()) {
            nearMisses.forEach(place -> add(place, "A change here puts the answers to short inputs right."));
            repairs.leads().forEach(place -> add(place, "A change here puts the failing input right."));
            rightTable.ifPresent(this::addLinesAfter);
        }
    }

    private void addLinesAfter(TableStudy study) {
        study.users().forEach(place -> add(place, "This line uses the finished table."));
        suspicion.keySet().stream()
                .filter(place -> !study.isBuiltBy(place)
                        && source.at(place).filter(Summing::doesSomething).isPresent())
                .sorted(Comparator.comparingDouble(place -> -suspicion.getOrDefault(place, 0.0)))
                .forEach(place -> add(place, "On the failing input, this line runs after the table is built."));
    }

    /** A closing brace takes a step too. */
    private static boolean doesSomething(String line) {
        return line.chars().anyMatch(Character::isLetter);
    }

    private Place writer() {
        return wrongTable.map(wrong -> new Place(wrong.file(), wrong.line())).orElse(Place.ELSEWHERE);
    }

    private void add(Place place, String reason) {
        source.at(place)
                .ifPresent(text -> clues.putIfAbsent(place, new Clue(place.file(), place.line(), text, reason)));
    }

    private Diagnosis.Fault fault(boolean tableIsRight, boolean isMended) {
        if (wrongTable.isPresent()) {
            return Diagnosis.Fault.WRONG_TABLE;
        }
        if (stop.isPresent()) {
            return hangs ? Diagnosis.Fault.HANG : Diagnosis.Fault.CRASH;
        }
        return tableIsRight ? Diagnosis.Fault.AFTER_TABLE : isMended ? Diagnosis.Fault.SLIP : Diagnosis.Fault.LEAD;
    }

    private static String sentence(String form, Object... values) {
        return String.format(Locale.ROOT, form, values);
    }
}
