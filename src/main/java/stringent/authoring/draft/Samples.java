package stringent.authoring.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.author.Transformer;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.shape.Shape;

/** Keeps a draft's samples in step with its shape. */
public final class Samples {
    private static final int LARGEST_CHECKED_BYTES = 1 << 16;
    private static final int MOST_ANSWER_BYTES = 4000;

    private Samples() {}

    /** By name, the samples that the shape does not allow, each with the reason. */
    public static Map<String, String> misfits(Shape shape, PackageFiles files) {
        Map<String, String> misfits = new TreeMap<>();
        files.under(Layout.SAMPLE_FOLDER).asMap().forEach((name, sample) -> {
            if (name.endsWith(".in") && !sample.isLargerThan(LARGEST_CHECKED_BYTES)) {
                try (InputStream in = sample.open()) {
                    shape.validate(in).ifPresent(fault -> misfits.put(name, fault.message()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        return misfits;
    }

    /** An input to offer, if some sample does not fit or there is none: the shape's longest example of several letters, before any transform. */
    public static Optional<String> offer(Shape shape, PackageFiles files) {
        boolean hasNone = files.under(Layout.SAMPLE_FOLDER).names().stream().noneMatch(name -> name.endsWith(".in"));
        return hasNone || !misfits(shape, files).isEmpty()
                ? shape.examples().stream()
                        .max(Comparator.comparingLong(Samples::variety).thenComparingInt(String::length))
                : Optional.empty();
    }

    /** The offer takes the place of the samples that do not fit. It has no answer of its own, so that it follows the reference. */
    public static PackageFiles replacingMisfits(PackageFiles files, Optional<AnsweredSample> answered) {
        Shape shape = Shape.parse(files.text(Layout.SHAPE), Layout.SHAPE);
        String offer = offer(shape, files).orElseThrow(() -> new UserError("The samples fit the shape already."));
        if (shape.transform().isPresent() && answered.isEmpty()) {
            throw new UserError("This sample has to pass through the transform first. Save, and wait for its answer.");
        }
        String input = answered.map(AnsweredSample::input).orElse(offer);
        PackageFiles kept = files;
        for (String name : misfits(shape, files).keySet()) {
            kept = Additions.without(kept, Layout.SAMPLE_FOLDER + "/" + name);
        }
        return Additions.test(kept, Layout.SAMPLE_FOLDER, "", Content.of(input), Optional.empty(), "");
    }

    /** One repeated letter shows little, and so do letters that never repeat. */
    private static long variety(String input) {
        return input.codePoints()
                .filter(letter -> letter > ' ' && !Character.isDigit(letter))
                .distinct()
                .limit(2)
                .count();
    }

    static AnsweredSample answer(Judge judge, Problem problem, String offer) {
        String input;
        try (Transformer transformer = judge.transformer(problem)) {
            input = transformer.real(offer);
        }
        if (input.length() > LARGEST_CHECKED_BYTES) {
            throw new UserError("The transform makes this input too long for a sample. Write one under Tests.");
        }
        Content answer = judge.answer(problem, Content.of(input));
        String start = new String(answer.head(MOST_ANSWER_BYTES), UTF_8);
        return new AnsweredSample(input, start + (answer.isLargerThan(MOST_ANSWER_BYTES) ? "..." : ""));
    }
}
