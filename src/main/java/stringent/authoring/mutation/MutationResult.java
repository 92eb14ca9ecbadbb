package stringent.authoring.mutation;

import java.util.List;
import stringent.language.Mutant;

/**
 * What became of the mutants of one solution.
 *
 * @param staleRecords mutants recorded as equivalent that were rejected, or that the solution no longer has
 */
public record MutationResult(String solution, List<Judged> mutants, List<String> staleRecords) {

    /** A mutant and its fate. */
    public record Judged(Mutant mutant, Fate fate) {}

    public MutationResult {
        mutants = List.copyOf(mutants);
        staleRecords = List.copyOf(staleRecords);
    }

    public List<Mutant> with(Fate fate) {
        return mutants.stream()
                .filter(judged -> judged.fate() == fate)
                .map(Judged::mutant)
                .toList();
    }
}
