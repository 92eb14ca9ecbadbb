package stringent.authoring.mutation;

import java.util.Map;
import java.util.Set;
import stringent.files.Setting;
import stringent.problem.Problem;
import stringent.problem.Solution;

/** Reads which mutants a problem's author has recorded as harmless: by solution, each mutant's name with a reason. */
final class Equivalents {
    private static final String FILE = "equivalent-mutants.yaml";

    private Equivalents() {}

    static Set<String> of(Problem problem, Solution solution) {
        Map<String, Setting> reasons = problem.files()
                .settings(FILE)
                .allowOnly(problem.solutions().stream().map(Solution::name).toList())
                .find(solution.name())
                .map(Setting::entries)
                .orElse(Map.of());
        reasons.forEach((mutant, reason) -> {
            if (reason.text().isBlank()) {
                throw reason.error("say why \"" + mutant + "\" does no harm");
            }
        });
        return reasons.keySet();
    }
}
