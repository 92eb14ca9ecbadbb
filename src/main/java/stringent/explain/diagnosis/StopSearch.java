package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stringent.language.trace.Place;
import stringent.language.trace.Traced;
import stringent.language.trace.TracedStep;
import stringent.language.trace.Variable;

/** Finds the line at which a program crashes or goes round for ever, and its variables there. */
final class StopSearch {
    /** Enough steps to go round any loop that a student writes. */
    private static final int LAST_STEPS = 200;

    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_VALUES = 12;
    private static final int MOST_CELLS = 16;

    /** A stop, and whether its method had been called by itself. */
    record Found(Stop stop, boolean inRecursion) {}

    private StopSearch() {}

    /** Takes a run on the counterexample that crashed or ran out of steps. */
    static Optional<Found> find(Laboratory lab, Specimen counterexample, Traced<?> run) {
        Traced<TracedStep> again = lab.steps(counterexample, run.steps() + 1, run.steps() - LAST_STEPS, MOST_BYTES);
        if (again.end() != run.end()) {
            return Optional.empty();
        }
        List<TracedStep> steps = again.records();
        Optional<Place> place = run.end() == Traced.End.FAILED
                ? again.crash().map(crash -> new Place(crash.file(), crash.line()))
                : loopHead(steps);
        return steps.stream()
                .filter(step -> place.equals(Optional.of(step.place())))
                .reduce((earlier, later) -> later)
                .map(step ->
                        new Found(new Stop(step.place().file(), step.place().line(), values(step)), isRecursive(step)));
    }

    private static boolean isRecursive(TracedStep step) {
        return step.callers().stream().anyMatch(caller -> caller.startsWith(step.method() + ":"));
    }

    /** The first line of the outermost loop that these steps go round, or else a method's, if that calls itself. */
    private static Optional<Place> loopHead(List<TracedStep> steps) {
        Map<String, Place> lastIn = new HashMap<>();
        Map<String, Place> firstIn = new HashMap<>();
        List<Place> heads = new ArrayList<>();
        String previous = "";
        for (TracedStep step : steps) {
            Place last = lastIn.put(step.method(), step.place());
            firstIn.merge(step.method(), step.place(), (one, other) -> one.line() <= other.line() ? one : other);
            boolean entered = !previous.equals(step.method()) && step.place().equals(firstIn.get(step.method()));
            if (last != null && step.place().line() <= last.line() && !entered) {
                heads.add(step.place());
            }
            previous = step.method();
        }
        return heads.stream()
                .min(Comparator.comparingInt(Place::line))
                .or(() -> steps.stream().map(TracedStep::place).reduce((earlier, later) -> later));
    }

    /** The latest to be declared are the nearest to the fault. */
    private static List<Stop.Held> values(TracedStep step) {
        List<Stop.Held> values = step.variables().stream()
                .filter(variable -> variable.kind() != Variable.Kind.OTHER && variable.kind() != Variable.Kind.OBJECT)
                .filter(variable -> !variable.name().equals("args"))
                .map(variable -> new Stop.Held(variable.name(), written(variable)))
                .toList();
        return values.subList(Math.max(0, values.size() - MOST_VALUES), values.size());
    }

    private static String written(Variable variable) {
        List<String> cells = variable.cells().stream().limit(MOST_CELLS).toList();
        boolean isCut = cells.size() < variable.length();
        String shown = switch (variable.kind()) {
            case TEXT -> "\"" + String.join("", cells) + (isCut ? "…\"" : "\"");
            case CELLS -> "[" + String.join(", ", cells) + (isCut ? ", …]" : "]");
            case LETTER -> "'" + variable.text() + "'";
            default -> variable.text();
        };
        return isCut ? String.format(Locale.ROOT, "%s, of length %,d", shown, variable.length()) : shown;
    }
}
