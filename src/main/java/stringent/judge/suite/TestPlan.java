package stringent.judge.suite;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Hashes;
import stringent.judge.author.AuthorProgram;
import stringent.judge.author.AuthorPrograms;
import stringent.judge.author.Transformer;
import stringent.problem.GeneratorCall;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.problem.Sources;
import stringent.problem.StoredTest;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;

/** Which tests a problem has, and how each one's input and answer are come by. */
final class TestPlan implements AutoCloseable {
    private final Problem problem;
    private final long secretSeed;
    private final AuthorPrograms programs;
    private final Path scratch;
    private final Map<String, AuthorProgram> generators = new HashMap<>();
    private @Nullable AuthorProgram reference;
    private @Nullable Transformer transformer;

    interface Writer {
        void writeTo(OutputStream out) throws IOException;
    }

    record Step(String group, String name, String family, Writer input, Optional<Content> answer) {}

    TestPlan(Problem problem, long siteSeed, AuthorPrograms programs, Path scratch) {
        this.problem = problem;
        this.secretSeed = seedOf(problem, siteSeed);
        this.programs = programs;
        this.scratch = scratch;
    }

    /** Each problem has a secret of its own, or exporting a fork would give away the tests of its original. */
    static long seedOf(Problem problem, long siteSeed) {
        return siteSeed == Shape.PUBLIC_SEED
                ? siteSeed
                : Long.parseUnsignedLong(
                        Hashes.sha256(siteSeed + " " + problem.name()).substring(0, 16), 16);
    }

    List<Step> steps() {
        return problem.groups().stream().flatMap(group -> steps(group).stream()).toList();
    }

    Content answer(Step step, Content input) {
        if (step.answer().isPresent()) {
            return step.answer().get();
        }
        reference = reference != null ? reference : programs.reference(problem);
        return reference.answer(input).output();
    }

    /** The shape's tests keep their names, by which an explanation finds their family again. Others give way. */
    private List<Step> steps(Group group) {
        List<GeneratedTest> generated = problem.shape()
                .filter(shape -> group.generated())
                .map(shape -> shape.tests(group.name(), group.secret() ? secretSeed : Shape.PUBLIC_SEED))
                .orElse(List.of());
        Set<String> taken =
                new HashSet<>(generated.stream().map(GeneratedTest::name).toList());
        List<Step> steps = new ArrayList<>();
        for (StoredTest test : group.tests()) {
            steps.add(new Step(group.name(), unused(test.name(), taken), "", test.input()::writeTo, test.answer()));
        }
        for (GeneratorCall call : group.generatorCalls()) {
            Writer input = out ->
                    generator(call.generator()).generate(call.args()).output().writeTo(out);
            steps.add(new Step(group.name(), unused(call.name(), taken), "", input, Optional.empty()));
        }
        for (GeneratedTest test : generated) {
            steps.add(new Step(group.name(), test.name(), test.family(), input(test), Optional.empty()));
        }
        return steps;
    }

    private Writer input(GeneratedTest test) {
        return problem.transform().isEmpty() ? test::writeTo : out -> transform(test, out);
    }

    /** A shaped input may be as large as a test, so it waits on the disk. */
    private void transform(GeneratedTest test, OutputStream out) throws IOException {
        transformer = transformer != null ? transformer : new Transformer(problem, programs);
        Path shaped = Files.createTempFile(scratch, "shaped", "");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(shaped))) {
                test.writeTo(file);
            }
            transformer.real(Content.of(shaped)).writeTo(out);
        } finally {
            Files.delete(shaped);
        }
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "-own";
        }
        return name;
    }

    private AuthorProgram generator(Sources sources) {
        return generators.computeIfAbsent(sources.path(), path -> programs.open(problem, sources));
    }

    @Override
    public void close() {
        generators.values().forEach(AuthorProgram::close);
        if (reference != null) {
            reference.close();
        }
        if (transformer != null) {
            transformer.close();
        }
    }
}
