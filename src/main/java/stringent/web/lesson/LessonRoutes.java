package stringent.web.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import stringent.account.User;
import stringent.course.access.AccessPolicy;
import stringent.files.Bundled;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.lesson.HashingLesson;
import stringent.lesson.Lesson;
import stringent.lesson.LessonInput;
import stringent.lesson.Step;
import stringent.lesson.TypedHashes;
import stringent.web.http.Access;
import stringent.web.http.Json;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The pages that explain algorithms: lessons for students, and the library's reference for authors. */
public final class LessonRoutes {
    private static final HashingLesson HASHING = new HashingLesson();

    private final AccessPolicy policy;

    public LessonRoutes(AccessPolicy policy) {
        this.policy = policy;
    }

    public void addTo(Routes routes) {
        // Open to visitors, lessons would be only a sign-out away from someone sitting an exam.
        Access<User> learner = Access.SIGNED_IN.then("not in an exam", policy::requireLessons);
        routes.get(
                "/lessons",
                learner,
                (request, user) -> Response.page("lesson/index")
                        .with("lessons", List.of(Lesson.values()))
                        .with("hashing", HASHING));
        routes.get("/lessons/{lesson}", learner, (request, user) -> lesson(request));
        routes.get(
                "/authoring/library",
                Access.INSTRUCTOR,
                (request, user) -> Response.page("lesson/library").with("reference", text("library")));
    }

    private static Response lesson(Request request) {
        String topic = request.path("lesson");
        if (topic.equalsIgnoreCase(HASHING.topic())) {
            return hashing(request);
        }
        Lesson lesson =
                Lesson.forTopic(topic).orElseThrow(() -> new NotFound("There is no lesson on \"" + topic + "\"."));
        Optional<String> text = request.query("text");
        Optional<String> pattern = request.query("pattern");
        LessonInput input = text.isEmpty() && pattern.isEmpty()
                ? lesson.example()
                : new LessonInput(text.orElse(""), pattern.orElse(""));
        Response page = Response.page("lesson/lesson")
                .with("lesson", lesson)
                .with("input", input)
                .with("prose", text("lessons/" + lesson.topic()));
        try {
            List<Step> steps = lesson.trace(input);
            return page.with("steps", steps).with("stepsJson", Json.write(steps));
        } catch (UserError refusal) {
            return page.with("error", refusal.getMessage()).status(422);
        }
    }

    private static Response hashing(Request request) {
        TypedHashes typed =
                request.query("base").isEmpty() && request.query("modulus").isEmpty()
                        ? TypedHashes.EXAMPLE
                        : new TypedHashes(
                                request.query("base").orElse(""),
                                request.query("modulus").orElse(""),
                                request.query("base2").orElse(""),
                                request.query("modulus2").orElse(""));
        Response page = Response.page("lesson/hashing")
                .with("lesson", HASHING)
                .with("typed", typed)
                .with("prose", text("lessons/" + HASHING.topic()));
        try {
            HashingLesson.Broken broken = HASHING.breakAll(typed.read());
            return page.with("broken", broken)
                    .with("steps", broken.steps())
                    .with("stepsJson", Json.write(broken.steps()));
        } catch (UserError refusal) {
            return page.with("error", refusal.getMessage()).status(422);
        }
    }

    private static String text(String name) {
        return new String(Bundled.read("web/texts/" + name + ".md"), UTF_8);
    }
}
