package stringent.judge.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.inside.Channel;
import stringent.language.JudgeFault;
import stringent.language.Run;
import stringent.problem.Problem;
import stringent.problem.TransformPrograms;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.Shape;
import stringent.shape.Violation;

/**
 * The way between a shaped input and the real one, which programs read. For a problem without a transform the two are the
 * same, and nothing is run. One thread uses it, and another may close it. Its failures are {@link JudgeFault}s.
 */
public final class Transformer implements AutoCloseable {
    /** A real input that is asked for as text may be stored whole, as a counterexample. */
    private static final int MOST_TEXT_BYTES = 32 << 20;
    /** A family's inputs are timed in several rounds, and for two programs. */
    private static final long MOST_REMEMBERED_CHARS = 16 << 20;

    private final Problem problem;
    private final Optional<AuthorProgram> transform;
    private final Optional<AuthorProgram> undo;
    private final Map<String, String> remembered = new HashMap<>();
    private final Map<String, Input> smallTests = new HashMap<>();
    private long rememberedChars;
    private Duration cpu = Duration.ZERO;

    public Transformer(Problem problem, AuthorPrograms programs) {
        this.problem = problem;
        Optional<TransformPrograms> sources = problem.transform();
        this.transform = sources.map(both -> programs.open(problem, both.transform()));
        this.undo = sources.flatMap(TransformPrograms::undo).map(source -> programs.open(problem, source));
    }

    /** The real input, which can be read until the next call. */
    public Content real(Content shaped) {
        if (transform.isEmpty()) {
            return shaped;
        }
        Run run = JudgeFault.guard(() -> transform.orElseThrow().answer(shaped));
        cpu = cpu.plus(run.cpu());
        Content real = run.output();
        if (isBlank(real)) {
            throw fault("%s printed nothing. It must print the input that solutions read.".formatted(path()), shaped);
        }
        violation(real).ifPresent(violation -> {
            throw fault(
                    "What %s printed does not fit becomes in shape.yaml: %s".formatted(path(), violation.message()),
                    shaped);
        });
        return real;
    }

    public String real(String shaped) {
        if (transform.isEmpty()) {
            return shaped;
        }
        String known = remembered.get(shaped);
        return known != null ? known : remember(shaped, text(Content.of(shaped)));
    }

    /** A shaped input that gives this real one, if the undo program finds it or it is one of the small tests. */
    public Optional<Input> shaped(String real) {
        Shape shape = problem.shape().orElseThrow();
        if (transform.isEmpty()) {
            return shape.read(shape.tidy(real));
        }
        return undo.isPresent()
                ? undone(undo.get(), shape, real)
                : Optional.ofNullable(smallTests(shape).get(shape.tidy(real)));
    }

    /** Whether {@link #shaped} finds nothing only for an input that is not valid. */
    public boolean knowsEveryInput() {
        return transform.isEmpty() || undo.isPresent();
    }

    /** All that the programs have taken so far. */
    public Duration cpu() {
        return cpu;
    }

    /** The undo program need not check its input: whatever it makes of a bad one will not come back the same. */
    private Optional<Input> undone(AuthorProgram program, Shape shape, String real) {
        Content given = Content.of(real);
        Run run = JudgeFault.guard(() -> program.run(Map.of(Channel.STDIN, given), List.of(), given, any -> true));
        cpu = cpu.plus(run.cpu());
        if (!run.endedWith(0) || run.output().isLargerThan(MOST_TEXT_BYTES)) {
            return Optional.empty();
        }
        return shape.read(new String(run.output().bytes(), UTF_8))
                .filter(input -> shape.tidy(real(input.text())).equals(shape.tidy(real)));
    }

    private Map<String, Input> smallTests(Shape shape) {
        if (smallTests.isEmpty()) {
            for (GeneratedTest test : shape.tests(Shape.GROUPS.get(0), Shape.PUBLIC_SEED)) {
                Input input = test.input();
                smallTests.putIfAbsent(shape.tidy(real(input.text())), input);
            }
        }
        return smallTests;
    }

    private String text(Content shaped) {
        Content real = real(shaped);
        if (real.isLargerThan(MOST_TEXT_BYTES)) {
            throw fault("%s printed over %d MiB, too much to show.".formatted(path(), MOST_TEXT_BYTES >> 20), shaped);
        }
        return new String(real.bytes(), UTF_8);
    }

    private String remember(String shaped, String real) {
        if (rememberedChars > MOST_REMEMBERED_CHARS) {
            remembered.clear();
            rememberedChars = 0;
        }
        rememberedChars += shaped.length() + real.length();
        remembered.put(shaped, real);
        return real;
    }

    /** Only {@code becomes} can tell that an empty line is an input. */
    private boolean isBlank(Content real) {
        return problem.shape().flatMap(Shape::real).isPresent()
                ? !real.isLargerThan(0)
                : !real.isLargerThan(2) && new String(real.bytes(), UTF_8).isBlank();
    }

    private Optional<Violation> violation(Content real) {
        try (InputStream in = real.open()) {
            return problem.shape().orElseThrow().validate(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String path() {
        return problem.transform().orElseThrow().transform().path();
    }

    private static JudgeFault fault(String sentence, Content shaped) {
        Excerpt input = Excerpt.of(shaped);
        return new JudgeFault(
                "%s\nThe input was:\n%s%s".formatted(sentence, input.text(), input.cutAfter() ? "..." : ""));
    }

    @Override
    public void close() {
        transform.ifPresent(AuthorProgram::close);
        undo.ifPresent(AuthorProgram::close);
    }
}
