package stringent.web.api;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Assignments;
import stringent.explain.weakness.Weakness;
import stringent.judge.Verdict;
import stringent.site.Site;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.web.course.CourseAccess;
import stringent.web.http.Access;
import stringent.web.http.HttpError;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Lists of submissions, newest first: one's own, and for its staff those of a course. */
public final class SubmissionListApi {
    /** An unknown name matches nothing. Refusing it would tell which private problems and accounts exist. */
    private static final long NO_SUCH_ID = -1;

    record Item(
            long id,
            String username,
            String problem,
            int version,
            @Nullable Long assignment,
            String file,
            Instant receivedAt,
            @Nullable Verdict verdict,
            @Nullable Double score,
            @Nullable Long cpuMillis) {

        static Item of(Submission submission) {
            boolean judged = submission.verdict() != null;
            return new Item(
                    submission.id(),
                    submission.username(),
                    submission.problemName(),
                    submission.versionNumber(),
                    submission.assignmentId(),
                    submission.fileName(),
                    submission.receivedAt(),
                    submission.verdict(),
                    judged ? submission.score() : null,
                    judged ? submission.cpuMillis() : null);
        }
    }

    private final Site site;

    public SubmissionListApi(Site site) {
        this.site = site;
    }

    public void addTo(Routes routes) {
        Access<Membership> staff = CourseAccess.of(site.teaching().courses()).staff();
        routes.get("/api/v1/submissions", Access.SIGNED_IN, this::own);
        routes.get("/api/v1/courses/{course}/submissions", staff, this::ofCourse);
    }

    private Response own(Request request, User user) {
        SubmissionFilter own = SubmissionFilter.ALL.byUser(user.id());
        return page(
                request,
                new ApiPaging(request, "/api/v1/submissions", "assignment", "problem", "verdict"),
                request.queryNumber("assignment").map(own::inAssignment).orElse(own));
    }

    private Response ofCourse(Request request, Membership staff) {
        Assignments assignments = site.teaching().assignments();
        List<Assignment> chosen = request.queryNumber("assignment")
                .map(id -> List.of(assignments.get(staff, id)))
                .orElseGet(() -> assignments.list(staff));
        SubmissionFilter all = SubmissionFilter.ALL.inAssignments(
                chosen.stream().map(Assignment::id).toList());
        String path = CourseApi.path(staff) + "/submissions";
        SubmissionFilter theirs =
                request.query("username").map(name -> all.byUser(userId(name))).orElse(all);
        return page(
                request,
                new ApiPaging(request, path, "assignment", "problem", "verdict", "username", "weakness"),
                weakness(request).map(theirs::withWeakness).orElse(theirs));
    }

    /** Pages go by id and not by number, so submissions that arrive meanwhile shift nothing. */
    private Response page(Request request, ApiPaging paging, SubmissionFilter visible) {
        SubmissionFilter toProblem = request.query("problem")
                .map(name -> visible.toProblem(problemId(name)))
                .orElse(visible);
        SubmissionFilter matching = verdict(request).map(toProblem::withVerdict).orElse(toProblem);
        List<Submission> found = site.submissions()
                .list(request.queryNumber("before").map(matching::before).orElse(matching), paging.limit() + 1);
        List<Item> items = found.stream().limit(paging.limit()).map(Item::of).toList();
        String next = found.size() > items.size()
                ? paging.link("before", items.get(items.size() - 1).id())
                : null;
        return Response.json(new ApiPaging.Page(site.submissions().count(matching), items, next));
    }

    private long userId(String username) {
        return site.accounts().users().named(username).map(User::id).orElse(NO_SUCH_ID);
    }

    private long problemId(String name) {
        return site.problems().named(name).map(problem -> problem.id()).orElse(NO_SUCH_ID);
    }

    private static Optional<Weakness.Kind> weakness(Request request) {
        return request.query("weakness")
                .map(word -> Arrays.stream(Weakness.Kind.values())
                        .filter(kind -> kind.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> new HttpError(
                                400, "The weakness must be hash or growth, not \"%s\".".formatted(word))));
    }

    private static Optional<Verdict> verdict(Request request) {
        return request.query("verdict")
                .map(code -> Arrays.stream(Verdict.values())
                        .filter(verdict -> verdict.name().equalsIgnoreCase(code))
                        .findFirst()
                        .orElseThrow(() -> new HttpError(
                                400,
                                "The verdict must be one of " + Arrays.toString(Verdict.values()) + ", not \"" + code
                                        + "\".")));
    }
}
