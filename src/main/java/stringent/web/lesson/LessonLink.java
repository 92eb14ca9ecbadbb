package stringent.web.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.lesson.HashingLesson;
import stringent.lesson.Lesson;
import stringent.lesson.LessonInput;
import stringent.problem.Problem;
import stringent.shape.Input;
import stringent.shape.Shape;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Contents.Makeup;

/**
 * The way from a problem, or an explanation, to the lesson on its topic.
 *
 * @param loaded whether the lesson opens on the counterexample, which it does if there is one and it fits a picture
 */
public record LessonLink(String title, String path, boolean loaded) {
    private static final HashingLesson HASHING = new HashingLesson();

    /** To the lesson as it opens by itself. Empty if none has the problem's topic. */
    public static Optional<LessonLink> of(Problem problem) {
        return problem.topic()
                .flatMap(topic -> topic.equalsIgnoreCase(HASHING.topic())
                        ? Optional.of(new LessonLink(HASHING.title(), "/lessons/" + HASHING.topic(), false))
                        : Lesson.forTopic(topic)
                                .map(lesson -> new LessonLink(lesson.title(), "/lessons/" + lesson.topic(), false)));
    }

    /** Also empty if there is no explanation, as in an exam. */
    public static Optional<LessonLink> from(Problem problem, @Nullable Explanation explanation) {
        if (explanation == null) {
            return Optional.empty();
        }
        Optional<LessonInput> input = Optional.ofNullable(explanation.counterexample())
                .filter(counterexample -> !counterexample.tooLongToRead())
                .flatMap(counterexample ->
                        problem.shape().flatMap(shape -> strings(shape, counterexample.shapedInput())))
                .flatMap(strings ->
                        problem.topic().flatMap(Lesson::forTopic).flatMap(lesson -> lesson.inputFrom(strings)));
        return of(problem)
                .map(plain -> input.map(loaded -> new LessonLink(plain.title, plain.path + query(loaded), true))
                        .orElse(plain));
    }

    /** A pattern that comes before its text is put after it. No lesson draws a grid. */
    private static Optional<List<List<String>>> strings(Shape shape, String input) {
        List<Contents> fields = shape.layout().contents();
        boolean patternIsFirst = fields.size() == 2
                && fields.get(0).makeup() == Makeup.SINGLE
                && fields.get(1).name().equals(fields.get(0).like());
        return shape.read(input)
                .filter(unused -> fields.stream().noneMatch(field -> field.makeup() == Makeup.GRID))
                .map(Input::lastCaseStrings)
                .map(strings -> patternIsFirst ? List.of(strings.get(1), strings.get(0)) : strings);
    }

    private static String query(LessonInput input) {
        String text = "?text=" + URLEncoder.encode(input.text(), UTF_8);
        return input.pattern().isEmpty() ? text : text + "&pattern=" + URLEncoder.encode(input.pattern(), UTF_8);
    }
}
