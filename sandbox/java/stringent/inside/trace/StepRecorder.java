package stringent.inside.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.inside.Hooks;
import stringent.inside.Wire;

/**
 * Keeps the variables at each step. A probe hands over names and values in turn; one that begins with null tells of a
 * static field that was written, which is shown from then on. Reading those itself could initialize a class too early.
 */
final class StepRecorder extends Recorder {
    private static final int MOST_VARIABLES = 40;
    private static final int MOST_CALLERS = 12;

    private final long firstStep;
    private final long mostBytes;
    private final Snapshots snapshots = new Snapshots();
    private final Map<String, @Nullable Object> statics = new LinkedHashMap<>();
    /** Most variables do not change from one step to the next, so each name with its value is sent once. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final Wire variables = new Wire();
    private final Wire steps = new Wire();
    private int stepCount;

    StepRecorder(long firstStep, long mostBytes) {
        this.firstStep = firstStep;
        this.mostBytes = mostBytes;
    }

    @Override
    void objects(@Nullable Object[] values, int site) {
        if (values.length > 0 && values[0] == null) {
            statics.put(String.valueOf(values[1]), values[2]);
        } else if (Trace.step() >= firstStep) {
            List<Integer> shown = shown(values);
            int callers = numberOf("", callers());
            steps.wide(Trace.step())
                    .number(site)
                    .wide(Hooks.printedBytes())
                    .number(callers)
                    .number(shown.size());
            for (int number : shown) {
                steps.number(number);
            }
            stepCount++;
        }
    }

    /** The program's own calls that led to this step, the innermost first. They travel as a variable without a name. */
    private static Snapshot callers() {
        List<String> calls = new ArrayList<>();
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getModuleName() == null
                    && !frame.getClassName().startsWith("stringent.inside.")
                    && frame.getLineNumber() > 0) {
                calls.add(calls.size() > MOST_CALLERS ? "…" : frame.getMethodName() + ":" + frame.getLineNumber());
            }
        }
        List<String> callers = calls.subList(Math.min(1, calls.size()), Math.min(calls.size(), MOST_CALLERS + 2));
        return new Snapshot("CELLS", "", callers, callers.size());
    }

    /** A local hides a field of the same name, as it does in the source. */
    private List<Integer> shown(@Nullable Object[] locals) {
        Map<String, @Nullable Object> visible = new LinkedHashMap<>(statics);
        for (int i = 0; i < locals.length; i += 2) {
            Object value = locals[i + 1];
            if ("this".equals(locals[i]) && value != null) {
                visible.putAll(Snapshots.fieldsOf(value));
            }
        }
        for (int i = 0; i < locals.length; i += 2) {
            if (!"this".equals(locals[i])) {
                visible.remove(String.valueOf(locals[i]));
                visible.put(String.valueOf(locals[i]), locals[i + 1]);
            }
        }
        List<Integer> shown = new ArrayList<>();
        for (Map.Entry<String, @Nullable Object> variable : visible.entrySet()) {
            Snapshot snapshot = snapshots.of(variable.getValue());
            if (snapshot != null) {
                shown.add(numberOf(variable.getKey(), snapshot));
            }
        }
        return shown.subList(Math.max(0, shown.size() - MOST_VARIABLES), shown.size());
    }

    private int numberOf(String name, Snapshot snapshot) {
        String key = name + "\0" + snapshot.key();
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        snapshot.writeTo(variables.text(name));
        numbers.put(key, numbers.size());
        return numbers.size() - 1;
    }

    @Override
    boolean isFull() {
        return variables.sizeBytes() + steps.sizeBytes() > mostBytes;
    }

    @Override
    void writeTo(Wire wire) {
        wire.number(numbers.size()).append(variables).number(stepCount).append(steps);
    }
}
