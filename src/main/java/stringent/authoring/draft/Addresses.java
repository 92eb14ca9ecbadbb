package stringent.authoring.draft;

import stringent.files.UserError;
import stringent.problem.ProblemLoader;

/** The short name of a problem in links and commands. A title without Latin letters gives none. */
final class Addresses {
    static final String FIELD = "name";

    private Addresses() {}

    /** Whether it says nothing of its problem, like {@code problem-2} or {@code 17}. */
    static boolean isStandIn(String name) {
        return name.matches("(problem)?[\\d-]*");
    }

    static String from(String title) {
        String name = ProblemLoader.nameFrom(title);
        if (isStandIn(name) && title.chars().noneMatch(c -> c < 128 && Character.isLetter(c))) {
            throw new Mistakes(FIELD, "This title gives no address. Type one, such as string-matching.");
        }
        return name;
    }

    static String checked(String name) {
        try {
            ProblemLoader.checkName(name);
            return name;
        } catch (UserError unfit) {
            throw new Mistakes(FIELD, unfit.getMessage());
        }
    }

    static Mistakes taken(String name) {
        return new Mistakes(FIELD, "This site already has a problem called %s. Choose another name.".formatted(name));
    }
}
