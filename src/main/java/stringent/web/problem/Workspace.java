package stringent.web.problem;

import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.access.TaskStanding;
import stringent.language.ForbiddenCalls;
import stringent.store.ProblemVersion;
import stringent.submission.HelpGiven;
import stringent.submission.PracticeRuns;

/**
 * A problem as one user may work on it now.
 *
 * @param standing how the user stands in the assignment that set the problem; null for practice
 */
record Workspace(
        User user, ProblemVersion version, @Nullable TaskStanding standing) {
    /** The address of its page. */
    public String path() {
        return standing == null
                ? "/problems/" + version.name()
                : "/tasks/" + standing.task().id();
    }

    /** Practice is under no rule. */
    ForbiddenCalls forbidden() {
        return standing == null ? ForbiddenCalls.NONE : standing.task().forbidden();
    }

    public boolean strict() {
        return standing != null && standing.assignment().rules().strict();
    }

    HelpGiven help(PracticeRuns runs) {
        return runs.help(user, version.id(), assignmentId());
    }

    @Nullable
    Long assignmentId() {
        return standing == null ? null : standing.assignment().id();
    }
}
