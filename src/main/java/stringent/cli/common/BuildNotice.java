package stringent.cli.common;

import java.io.PrintWriter;
import stringent.judge.Progress;

/** Tells a person at a terminal why the first use of a problem takes longer. */
public final class BuildNotice implements Progress {
    private static final int STEPS = 4;

    private final PrintWriter err;

    public BuildNotice(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void update(Stage stage, int done, int total) {
        if (stage != Stage.BUILDING_TESTS) {
            return;
        }
        if (done == 0) {
            err.print("Building " + total + " tests, once:");
        }
        if ((done + 1) * STEPS / total > done * STEPS / total) {
            err.print(" " + (done + 1) * 100 / total + "%" + (done + 1 == total ? "\n" : ""));
        }
        err.flush();
    }
}
