package stringent.language.java.run;

import stringent.sandbox.ConfinedProcess;

/** A runner that waits to be used, and how far it has come in the rehearsal. */
final class Spare {
    private final long heapBytes;
    private final ConfinedProcess jvm;
    private volatile int stepsDone;
    private boolean taken;

    Spare(long heapBytes, ConfinedProcess jvm) {
        this.heapBytes = heapBytes;
        this.jvm = jvm;
    }

    boolean hasHeap(long bytes) {
        return heapBytes == bytes;
    }

    boolean hasFinished(Rehearsal rehearsal) {
        return stepsDone >= rehearsal.length();
    }

    /** Performs the next step. One that fails, or throws, is the last. */
    synchronized void rehearse(Rehearsal rehearsal) {
        int step = stepsDone;
        stepsDone = rehearsal.length();
        if (taken) {
            return;
        }
        if (rehearsal.perform(jvm, step)) {
            stepsDone = step + 1;
        } else {
            jvm.close();
        }
    }

    /** Waits for a step that is under way. */
    synchronized ConfinedProcess take() {
        taken = true;
        return jvm;
    }

    void discard() {
        jvm.close();
    }
}
