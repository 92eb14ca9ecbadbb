package stringent.submission;

import java.util.Locale;

/** How much a student is told of a program's faults, from least to most. {@link ShownHelp} applies it to a result. */
public enum Help {
    NONE("None"),
    COUNTEREXAMPLES("Counterexamples only"),
    /** What every assignment gave before there was a choice. It leaves practice open, and cannot be chosen anew. */
    COUNTEREXAMPLES_AND_GROWTH("Counterexamples and growth"),
    EVERYTHING("Everything");

    private final String words;

    Help(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** As the API spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it holds for the problem all over the site, since full help elsewhere would undo it. */
    public boolean closesPractice() {
        return this == NONE || this == COUNTEREXAMPLES;
    }

    /** The reference's answer to any input is as good as a counterexample. */
    public boolean allowsOwnInput() {
        return this != NONE;
    }

    public boolean allowsStepping() {
        return this == EVERYTHING;
    }
}
