package stringent.judge.suite;

/** Hears how far the building of a problem's tests has come. */
@FunctionalInterface
public interface TestProgress {
    void built(int done, int total);
}
