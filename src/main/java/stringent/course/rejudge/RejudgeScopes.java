package stringent.course.rejudge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Assignments;
import stringent.course.assignment.Task;
import stringent.files.NotFound;
import stringent.store.ProblemVersion;
import stringent.store.Problems;
import stringent.store.Versions;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.submission.Submissions;

/** Finds what is to be rejudged, and only within the instructor's own course. */
public final class RejudgeScopes {
    private final Assignments assignments;
    private final Problems problems;
    private final Versions versions;
    private final Submissions submissions;

    public RejudgeScopes(Assignments assignments, Problems problems, Versions versions, Submissions submissions) {
        this.assignments = assignments;
        this.problems = problems;
        this.versions = versions;
        this.submissions = submissions;
    }

    public RejudgeScope ofAssignment(Membership staff, long assignmentId) {
        Assignment assignment = assignments.get(staff, assignmentId);
        return scope("All of " + assignment.title(), assignment, assignment.tasks(), null);
    }

    public RejudgeScope ofTask(Membership staff, long taskId) {
        for (Assignment assignment : assignments.list(staff)) {
            for (Task task : assignment.tasks()) {
                if (task.id() == taskId) {
                    return scope(task.title() + " in " + assignment.title(), assignment, List.of(task), null);
                }
            }
        }
        throw new NotFound("This course has no such problem.");
    }

    public RejudgeScope ofSubmission(Membership staff, long submissionId) {
        Submission submission = submissions.find(submissionId).orElseThrow(RejudgeScopes::noSuchSubmission);
        for (Assignment assignment : assignments.list(staff)) {
            for (Task task : assignment.tasks()) {
                if (Long.valueOf(assignment.id()).equals(submission.assignmentId())
                        && task.problemName().equals(submission.problemName())) {
                    String description =
                            "Submission " + submissionId + " by " + submission.username() + " to " + task.title();
                    return scope(description, assignment, List.of(task), submission);
                }
            }
        }
        throw noSuchSubmission();
    }

    List<Submission> submissionsOf(RejudgeScope scope, RejudgeScope.Part part) {
        return scope.submission() != null
                ? List.of(scope.submission())
                : submissions.list(filter(scope.assignment(), part.problem().id()), Integer.MAX_VALUE);
    }

    private RejudgeScope scope(String description, Assignment assignment, List<Task> tasks, @Nullable Submission only) {
        List<RejudgeScope.Part> parts = tasks.stream()
                .map(task -> {
                    ProblemVersion pinned = versions.get(task.versionId());
                    SubmissionFilter filter = only == null
                            ? filter(assignment, pinned.problemId())
                            : SubmissionFilter.ALL.withId(only.id());
                    return new RejudgeScope.Part(
                            task,
                            assignment.ruleFor(task),
                            pinned.number(),
                            problems.get(pinned.problemId()),
                            submissions.count(filter),
                            submissions.count(filter.underAnotherRuleThan(assignment.ruleFor(task))));
                })
                .toList();
        return new RejudgeScope(description, assignment, parts, only);
    }

    private static SubmissionFilter filter(Assignment assignment, long problemId) {
        return SubmissionFilter.ALL.inAssignment(assignment.id()).toProblem(problemId);
    }

    private static NotFound noSuchSubmission() {
        return new NotFound("This course has no such submission.");
    }
}
