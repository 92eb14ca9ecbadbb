package stringent.explain.diagnosis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.language.Mutant;
import stringent.language.Mutations;
import stringent.language.Program;
import stringent.language.trace.Place;
import stringent.language.trace.Traced;

/**
 * Looks for the lines on which one small change makes a program pass. Hundreds of changes share one build, and most fail
 * at their first run. One that lasts is built alone, with no probes, and must pass long public inputs in time.
 */
final class RepairSearch {
    /** Few enough that no method outgrows a class file, and that the first are tried soon. */
    private static final int BATCH = 400;
    /** In one round. Changes that pass only short inputs come in crowds, and each takes long to turn away. */
    private static final int MOST_NEAR_MISSES_OF_A_LINE = 2;

    /** The search ends with the first of these rounds that finds something. */
    private static final List<Set<Mutant.Sort>> ROUNDS = List.of(
            Set.of(Mutant.Sort.OMISSION, Mutant.Sort.BOUNDARY, Mutant.Sort.ARITHMETIC, Mutant.Sort.ROOM),
            Set.of(Mutant.Sort.VARIABLE, Mutant.Sort.REWRITE),
            Set.of(Mutant.Sort.ADDITION));

    /**
     * @param mends the changes that pass everything, one for a line
     * @param nearMisses those that pass the short inputs and the counterexample, and run out of time on a long one
     * @param leads the lines where a change puts the counterexample right and breaks nothing, by how much more it mends
     */
    record Found(List<Mutant> mends, List<Mutant> nearMisses, List<Place> leads) {}

    private final Laboratory lab;
    private final Mutations mutations;
    private final List<Specimen> middling;
    private final Proof proof;
    private final Sieve sieve;

    private final Map<Place, Mutant> mends = new LinkedHashMap<>();
    private final Map<Place, Mutant> nearMisses = new LinkedHashMap<>();
    private final Map<Place, Double> leads = new LinkedHashMap<>();
    private final Map<Place, Integer> missesInRound = new HashMap<>();

    RepairSearch(Laboratory lab, Mutations mutations, Sieve sieve, List<Specimen> middling, Proof proof) {
        this.middling = middling;
        this.lab = lab;
        this.mutations = mutations;
        this.proof = proof;
        this.sieve = sieve;
    }

    /** Changes only the lines that have a suspicion, and those with the most first. */
    Found search(Map<Place, Double> suspicion) {
        List<Mutant> all = mutations.repairs(suspicion::containsKey).stream()
                .sorted(Comparator.comparing(
                                (Mutant mutant) -> mutant.sort() != Mutant.Sort.ROOM || !sieve.hasLongCounterexample())
                        .thenComparing(Mutant::sort)
                        .thenComparingDouble(mutant -> -suspicion.getOrDefault(placeOf(mutant), 0.0)))
                .toList();
        for (int round = 0; round < ROUNDS.size() && mends.isEmpty(); round++) {
            missesInRound.clear();
            Set<Mutant.Sort> sorts = ROUNDS.get(round);
            Map<Boolean, List<Mutant>> byBlending = all.stream()
                    .filter(mutant -> sorts.contains(mutant.sort()))
                    .collect(Collectors.partitioningBy(mutations::blends));
            // A type is too narrow only for a long input.
            if (sieve.hasLongCounterexample()) {
                byBlending.getOrDefault(false, List.of()).forEach(this::prove);
            }
            List<Mutant> blending = byBlending.getOrDefault(true, List.of());
            for (int from = 0; from < blending.size() && mends.isEmpty() && !isOver(); from += BATCH) {
                sift(blending.subList(from, Math.min(blending.size(), from + BATCH)));
            }
        }
        return new Found(
                List.copyOf(mends.values()),
                List.copyOf(nearMisses.values()),
                leads.keySet().stream()
                        .sorted(Comparator.comparingDouble(place -> -leads.getOrDefault(place, 0.0)))
                        .toList());
    }

    private void sift(List<Mutant> batch) {
        Optional<Mutations.Blend> blend = mutations.blend(batch, lab::build);
        if (blend.isEmpty()) {
            return;
        }
        List<Mutant> numbered = blend.get().mutants();
        for (Mutant mutant : batch) {
            int number = numbered.indexOf(mutant);
            double share = number >= 0 && isWorthTrying(mutant)
                    ? sieve.shareMended(blend.get().program(), number)
                    : 0;
            if (share > 0) {
                leads.merge(placeOf(mutant), share, Math::max);
            }
            if (share == 1) {
                followUp(blend.get().program(), number, mutant);
            }
        }
    }

    /** Many pass only by giving up a shortcut. Steps show that in a moment, where a time limit would take long. */
    private void followUp(Program blend, int number, Mutant mutant) {
        for (Specimen specimen : middling) {
            Traced<Void> run = lab.mutant(blend, number, specimen);
            if (!lab.passes(run, specimen)) {
                note(mutant, run.end() == Traced.End.OUT_OF_STEPS ? Proof.Outcome.TOO_SLOW : Proof.Outcome.FAILS);
                return;
            }
        }
        prove(mutant);
    }

    private void prove(Mutant mutant) {
        if (isWorthTrying(mutant)) {
            note(mutant, proof.of(mutations.with(mutant), sieve::add));
        }
    }

    private void note(Mutant mutant, Proof.Outcome outcome) {
        if (outcome == Proof.Outcome.PASSES) {
            mends.put(placeOf(mutant), mutant);
        } else if (outcome == Proof.Outcome.TOO_SLOW) {
            nearMisses.putIfAbsent(placeOf(mutant), mutant);
            missesInRound.merge(placeOf(mutant), 1, Integer::sum);
        }
    }

    private boolean isWorthTrying(Mutant mutant) {
        return !isOver()
                && !mends.containsKey(placeOf(mutant))
                && missesInRound.getOrDefault(placeOf(mutant), 0) < MOST_NEAR_MISSES_OF_A_LINE;
    }

    private boolean isOver() {
        return mends.size() >= Diagnosis.MOST_LINES || lab.isSpent();
    }

    static Place placeOf(Mutant mutant) {
        return new Place(mutant.file(), mutant.line());
    }
}
