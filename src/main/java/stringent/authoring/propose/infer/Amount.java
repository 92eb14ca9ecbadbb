package stringent.authoring.propose.infer;

/** Something that adds up, such as a field's letters: how much there was in one case, and in one whole test. */
final class Amount {
    final Spread inCase = new Spread();
    final Spread inTest = new Spread();
    private long thisCase;
    private long thisTest;

    void add(long more) {
        thisCase += more;
        thisTest += more;
    }

    long soFarInCase() {
        return thisCase;
    }

    void endCase() {
        inCase.see(thisCase);
        thisCase = 0;
    }

    void endTest() {
        inTest.see(thisTest);
        thisTest = 0;
    }
}
