package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.List;
import stringent.language.Program;

/** Sorts mutants by the short inputs that they pass, in as few runs as it can. */
final class Sieve {
    /** Up to this size a run on the counterexample is about as cheap as any, and turns most mutants away. */
    private static final int QUICK = 5000;

    private final Laboratory lab;
    private final Specimen counterexample;
    /** Those that the program passes. The one that last caught a mutant comes first. */
    private final List<Specimen> toKeep = new ArrayList<>();

    private final List<Specimen> toMend = new ArrayList<>();

    Sieve(Laboratory lab, Specimen counterexample, List<Observation> seen) {
        this.lab = lab;
        this.counterexample = counterexample;
        seen.stream()
                .filter(one -> !one.specimen().equals(counterexample))
                .forEach(one -> (one.passed() ? toKeep : toMend).add(one.specimen()));
    }

    boolean hasLongCounterexample() {
        return !counterexample.isShort();
    }

    /** Takes an input that caught a mutant later on, since it may catch others. */
    void add(Specimen catcher) {
        if (catcher.isShort() && !toMend.contains(catcher)) {
            toMend.add(catcher);
        }
    }

    /** The share of the failing inputs that a mutant puts right; 0 if it fails the counterexample, or breaks anything. */
    double shareMended(Program blend, int number) {
        boolean isQuick = counterexample.input().size() <= QUICK;
        if (isQuick && !lab.mutantPasses(blend, number, counterexample)) {
            return 0;
        }
        for (Specimen specimen : toKeep) {
            if (lab.isSpent() || !lab.mutantPasses(blend, number, specimen)) {
                toKeep.remove(specimen);
                toKeep.add(0, specimen);
                return 0;
            }
        }
        if (!isQuick && !lab.mutantPasses(blend, number, counterexample)) {
            return 0;
        }
        long mended = toMend.stream()
                .filter(specimen -> !lab.isOverspent() && lab.mutantPasses(blend, number, specimen))
                .count();
        return (1.0 + mended) / (1 + toMend.size());
    }
}
