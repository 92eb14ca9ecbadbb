package stringent.web.problem;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.language.LanguageProvider;
import stringent.language.Languages;
import stringent.problem.Problem;

/**
 * The code that a student's editor starts with, for each style of solution.
 *
 * @param program null if the problem's own driver starts every solution
 * @param function null if the problem takes only whole programs
 * @param first the one that a student sees first: a function, unless the author wrote a starter for a program
 */
record Starters(@Nullable String program, @Nullable String function, String first) {
    private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

    private static final String BLANK_FOR_DRIVER = """
            // This problem reads the input and calls your code, so write no main.
            // The statement says which class and methods it needs.
            """;

    static Starters of(Problem problem) {
        LanguageProvider language = Languages.standardProvider();
        List<String> own = problem.starters();
        Optional<String> made = problem.signature().map(language::functionStarter);
        if (problem.included().hasDriver()) {
            String only = own.stream().findFirst().or(() -> made).orElse(BLANK_FOR_DRIVER);
            return new Starters(null, only, only);
        }
        if (made.isEmpty()) {
            String only = problem.starterCode().orElseGet(language::programStarter);
            return new Starters(only, null, only);
        }
        Optional<String> program = own.stream().filter(MAIN.asPredicate()).findFirst();
        String function =
                own.stream().filter(MAIN.asPredicate().negate()).findFirst().orElse(made.get());
        return new Starters(program.orElseGet(language::programStarter), function, program.orElse(function));
    }

    public boolean offersBoth() {
        return program != null && function != null;
    }
}
