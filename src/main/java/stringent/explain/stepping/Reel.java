package stringent.explain.stepping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.language.trace.TracedStep;
import stringent.language.trace.Variable;

/** Joins stretches of steps into a recording. A program can forge its trace, so the size is counted again here. */
final class Reel {
    private static final int MOST_OUTPUT_BYTES = 8 << 10;
    private static final int FRAME_BYTES = 20;
    private static final int ITEM_BYTES = 3;

    private final List<Recording.Frame> frames = new ArrayList<>();
    private final Numbering<Recording.Method> methods = new Numbering<>(new HashMap<>());
    private final Numbering<List<String>> callers = new Numbering<>(new HashMap<>());
    private final Numbering<Variable> variables = new Numbering<>(new IdentityHashMap<>());
    private long bytes;

    /** Adds those that come after the last frame, until they have taken {@code mostBytes}. */
    void add(List<TracedStep> stretch, int mostBytes) {
        long full = bytes + mostBytes;
        boolean resumes = !frames.isEmpty();
        for (TracedStep step : stretch) {
            if (step.number() >= nextNumber() && bytes < full) {
                frames.add(frame(step, resumes));
                resumes = false;
            }
        }
    }

    long nextNumber() {
        return frames.isEmpty() ? 0 : frames.get(frames.size() - 1).number() + 1;
    }

    Recording finish(Content output, String ending, String cap, @Nullable WrongEntry wrongEntry) {
        byte[] printed = output.bytes();
        String shown = new String(Arrays.copyOf(printed, Math.min(printed.length, MOST_OUTPUT_BYTES)), UTF_8);
        return new Recording(
                frames, methods.all, callers.all, variables.all, shown, printed.length, ending, cap, wrongEntry);
    }

    private Recording.Frame frame(TracedStep step, boolean resumes) {
        bytes += FRAME_BYTES + (long) ITEM_BYTES * step.variables().size();
        bytes += callers.has(step.callers()) ? 0 : bytesOf(step.callers());
        return new Recording.Frame(
                step.number(),
                resumes,
                methods.of(new Recording.Method(step.place().file(), step.method(), step.pointers())),
                step.place().line(),
                callers.of(step.callers()),
                step.variables().stream().map(this::numberOf).toList(),
                step.outputBytes());
    }

    private int numberOf(Variable variable) {
        if (!variables.has(variable)) {
            bytes += bytesOf(List.of(variable.name(), variable.text())) + bytesOf(variable.cells());
        }
        return variables.of(variable);
    }

    private static long bytesOf(List<String> texts) {
        return texts.stream().mapToLong(text -> text.length() + ITEM_BYTES).sum();
    }

    private static final class Numbering<T> {
        private final List<T> all = new ArrayList<>();
        private final Map<T, Integer> numbers;

        Numbering(Map<T, Integer> numbers) {
            this.numbers = numbers;
        }

        boolean has(T item) {
            return numbers.containsKey(item);
        }

        int of(T item) {
            return numbers.computeIfAbsent(item, unused -> {
                all.add(item);
                return all.size() - 1;
            });
        }
    }
}
