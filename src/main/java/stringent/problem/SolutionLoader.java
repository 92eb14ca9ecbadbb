package stringent.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.Solution.Kind;
import stringent.problem.Solution.Outcome;

/** Finds the Java solutions under {@code submissions/}, and what is expected of each. */
final class SolutionLoader {
    private static final int MAX_SOLUTIONS = 1000;
    private static final int MAX_PATTERN_CHARACTERS = 4000;

    private final PackageFiles files;
    private final Map<String, Setting> rules;
    private final List<Setting> patterns;

    SolutionLoader(PackageFiles files) {
        this.files = files;
        this.rules = files.settings(Layout.EXPECTATIONS).entries();
        this.patterns = rules.values().stream()
                .filter(rule -> rule.key().contains("*") || rule.key().contains("{"))
                .toList();
        int characters = 0;
        for (Setting rule : patterns) {
            characters += rule.key().length();
            if (characters > MAX_PATTERN_CHARACTERS) {
                throw rule.error(
                        "the patterns have over " + MAX_PATTERN_CHARACTERS + " characters together; write fewer");
            }
            if (!Glob.isWellFormed(rule.key())) {
                throw rule.error("\"" + rule.key() + "\" is not a pattern of file names; close each { before the next");
            }
        }
    }

    /** The reference first, then by kind and name. */
    List<Solution> load() {
        List<Solution> solutions = new ArrayList<>();
        PackageFiles all = files.under(Layout.SOLUTION_FOLDER);
        for (String folder : all.folders()) {
            for (String program : all.under(folder).names().stream()
                    .map(name -> name.replaceFirst("/.*", ""))
                    .distinct()
                    .toList()) {
                solution(folder, program).ifPresent(solutions::add);
                if (solutions.size() > MAX_SOLUTIONS) {
                    throw new UserError("The problem has over " + MAX_SOLUTIONS + " Java solutions. Remove some.");
                }
            }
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
        Stream.concat(Stream.ofNullable(rules.get(name)), patterns.stream().filter(rule -> matches(rule, folder, name)))
                .forEach(rule -> rule.find(key).map(SolutionLoader::outcomes).ifPresent(outcomes::retainAll));
        return outcomes;
    }

    private static boolean matches(Setting rule, String folder, String name) {
        Glob glob = new Glob(rule.key());
        return glob.matches(folder) || glob.matches(name);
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
