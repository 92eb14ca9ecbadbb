package stringent.course.assignment;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stringent.course.Typed;
import stringent.files.UserError;
import stringent.language.ForbiddenCalls;

/** An assignment as an instructor wants it, tidied and checked on construction. */
public record AssignmentDraft(String title, String instructions, Schedule schedule, Rules rules, List<Pick> problems) {
    /** One for each letter of the alphabet. */
    public static final int MAX_PROBLEMS = 26;

    /** A problem, by name, what it is worth, and what its solutions may not use. */
    public record Pick(String name, BigDecimal points, ForbiddenCalls forbidden) {
        public Pick {
            points = Typed.points("The points for " + name, points);
            if (points.signum() < 0) {
                throw new UserError("The points for " + name + " cannot be negative.");
            }
        }

        public Pick(String name, BigDecimal points) {
            this(name, points, ForbiddenCalls.NONE);
        }
    }

    public AssignmentDraft {
        title = Typed.required("The title", Typed.line("The title", title, 200));
        instructions = Typed.paragraphs("The instructions", instructions, 20_000);
        problems = List.copyOf(problems);
        if (problems.isEmpty() || problems.size() > MAX_PROBLEMS) {
            throw new UserError("Choose between 1 and " + MAX_PROBLEMS + " problems.");
        }
        Set<String> names = new HashSet<>();
        for (Pick pick : problems) {
            if (!names.add(pick.name())) {
                throw new UserError(pick.name() + " is chosen twice.");
            }
        }
        if (rules.exam() && schedule.closesAt() == null) {
            throw new UserError("An exam needs a closing time, or lessons would stay off for good.");
        }
    }
}
