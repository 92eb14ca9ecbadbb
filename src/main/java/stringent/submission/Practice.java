package stringent.submission;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import stringent.account.User;
import stringent.database.SiteSettings;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.language.SourceSet;
import stringent.store.Problems;
import stringent.store.StoredProblem;

/**
 * Problems outside assignments. Any account may practise on the catalogue and on what authors have opened to it, unless an admin has turned that off or an
 * assignment keeps a problem back. Instructors may always try what they could assign.
 */
public final class Practice {
    private static final String SETTING = "practice";

    private final Problems problems;
    private final Intake intake;
    private final SiteSettings settings;
    private final Oversight oversight;
    private final Function<User, Set<Long>> opened;
    private final Clock clock;

    public Practice(
            Problems problems,
            Intake intake,
            SiteSettings settings,
            Oversight oversight,
            Function<User, Set<Long>> opened,
            Clock clock) {
        this.problems = problems;
        this.intake = intake;
        this.settings = settings;
        this.oversight = oversight;
        this.opened = opened;
        this.clock = clock;
    }

    public boolean isOn() {
        return settings.get(SETTING).map(Boolean::parseBoolean).orElse(true);
    }

    public void turn(User admin, boolean on) {
        if (!admin.isAdmin()) {
            throw new NotAllowed("Only an admin can turn practice on or off.");
        }
        settings.set(SETTING, String.valueOf(on));
    }

    /** The problems that this account may open, by name. */
    public List<StoredProblem> problems(User user) {
        if (!user.mayTeach() && !isOn()) {
            return List.of();
        }
        return problems.all().stream().filter(openTo(user)).toList();
    }

    /** The problem, if this account may open it. */
    public StoredProblem problem(User user, String name) {
        if (!user.mayTeach() && !isOn()) {
            throw new NotAllowed("Practice is turned off on this site. Your problems are in your courses.");
        }
        return problems.named(name)
                .filter(openTo(user))
                .orElseThrow(() -> new NotFound("There is no problem \"" + name
                        + "\" to practise on. If it is part of an assignment, open it from your course."));
    }

    /** Submits to the problem's current version, and returns the submission's id. */
    public long submit(User user, String problemName, SourceSet source) {
        return intake.submit(new NewSubmission(
                user, problem(user, problemName).versionId(), null, JudgingRule.NONE, source, clock.instant()));
    }

    private Predicate<StoredProblem> openTo(User user) {
        Set<Long> keptBack = oversight.keptFromPractice(user);
        Set<Long> byAuthors = opened.apply(user);
        Predicate<StoredProblem> offered = problem ->
                problem.catalogue() || byAuthors.contains(problem.id()) || (problem.shared() && user.mayTeach());
        return problem -> user.isAdmin()
                || problem.isAuthoredBy(user.id())
                || (offered.test(problem) && !keptBack.contains(problem.id()));
    }
}
