package stringent.web.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.lesson.Lesson;
import stringent.lesson.LessonInput;
import stringent.problem.Problem;

/**
 * The way from an explanation to the lesson on its problem's topic.
 *
 * @param loaded whether the lesson opens on the counterexample, which it does if there is one and it fits a picture
 */
public record LessonLink(String title, String path, boolean loaded) {
    /** Empty if no lesson has the problem's topic, and if there is no explanation, as in an exam. */
    public static Optional<LessonLink> from(Problem problem, @Nullable Explanation explanation) {
        if (explanation == null) {
            return Optional.empty();
        }
        return problem.topic().flatMap(Lesson::forTopic).map(lesson -> {
            Optional<LessonInput> input = Optional.ofNullable(explanation.counterexample())
                    .filter(counterexample -> !counterexample.tooLongToRead())
                    .map(Counterexample::shapedInput)
                    .flatMap(text -> problem.shape().flatMap(shape -> shape.read(text)))
                    .flatMap(read -> lesson.inputFrom(read.lastCaseStrings()));
            String path =
                    "/lessons/" + lesson.topic() + input.map(LessonLink::query).orElse("");
            return new LessonLink(lesson.title(), path, input.isPresent());
        });
    }

    private static String query(LessonInput input) {
        String text = "?text=" + URLEncoder.encode(input.text(), UTF_8);
        return input.pattern().isEmpty() ? text : text + "&pattern=" + URLEncoder.encode(input.pattern(), UTF_8);
    }
}
