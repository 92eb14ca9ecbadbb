package stringent.problem;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import stringent.files.Setting;
import stringent.problem.Solution.Kind;
import stringent.problem.Solution.Outcome;

/** Finds the Java solutions under {@code submissions/}, and what is expected of each. */
final class SolutionLoader {
    private final PackageFiles files;
    private final Map<String, Setting> rules;

    SolutionLoader(PackageFiles files) {
        this.files = files;
        this.rules = files.settings(Layout.EXPECTATIONS).entries();
    }

    /** The reference first, then by kind and name. */
    List<Solution> load() {
        List<Solution> solutions = new ArrayList<>();
        PackageFiles all = files.under(Layout.SOLUTION_FOLDER);
        for (String folder : all.folders()) {
            all.under(folder).names().stream()
                    .map(name -> name.replaceFirst("/.*", ""))
                    .distinct()
                    .forEach(program -> solution(folder, program).ifPresent(solutions::add));
        }
        solutions.sort(Comparator.comparing((Solution s) -> !s.isReference()).thenComparing(Solution::kind));
        return solutions;
    }

    private Optional<Solution> solution(String folder, String program) {
        Kind kind = Kind.of(folder);
        String name = folder + "/" + program;
        return Sources.at(files, Layout.SOLUTION_FOLDER + "/" + name)
                .map(sources -> new Solution(
                        sources,
                        kind,
                        expected("permitted", folder, name, kind.permitted()),
                        expected("required", folder, name, kind.required())));
    }

    /** A rule for the folder replaces its default; a rule for a pattern narrows the result. */
    private Set<Outcome> expected(String key, String folder, String name, Set<Outcome> usual) {
        Set<Outcome> outcomes = EnumSet.copyOf(Optional.ofNullable(rules.get(folder))
                .flatMap(rule -> rule.find(key))
                .map(SolutionLoader::outcomes)
                .orElse(usual));
        rules.forEach((glob, rule) -> {
            if (!glob.equals(folder) && (matches(glob, rule, folder) || matches(glob, rule, name))) {
                rule.find(key).map(SolutionLoader::outcomes).ifPresent(outcomes::retainAll);
            }
        });
        return outcomes;
    }

    private static boolean matches(String glob, Setting rule, String name) {
        // Each star or choice multiplies the time that a failing match takes.
        if (glob.chars().filter(c -> c == '*' || c == '{').count() > 4) {
            throw rule.error("the pattern has over 4 stars and choices; write it more simply");
        }
        try {
            return FileSystems.getDefault()
                    .getPathMatcher("glob:" + glob)
                    .matches(Path.of(name.replaceAll("[^ -~]", "_")));
        } catch (PatternSyntaxException e) {
            throw rule.error("\"" + glob + "\" is not a pattern of file names");
        }
    }

    private static Set<Outcome> outcomes(Setting setting) {
        Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
        for (Setting item : setting.items()) {
            if (!item.text().matches("AC|WA|TLE|RTE")) {
                throw item.mustBe("a list of AC, WA, TLE and RTE");
            }
            outcomes.add(Outcome.valueOf(item.text()));
        }
        return outcomes;
    }
}
