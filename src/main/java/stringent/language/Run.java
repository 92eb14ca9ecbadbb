package stringent.language;

import java.time.Duration;
import java.util.Optional;
import stringent.files.Content;
import stringent.inside.Channel;

/** One finished run of a program. It can be read only until its {@link ProgramRunner} runs again. */
public interface Run {
    /** What can go wrong with a run, whatever it printed. */
    enum Trouble {
        OUT_OF_TIME,
        OUT_OF_MEMORY,
        TOO_MUCH_OUTPUT,
        /** It crashed, or ended with a status other than 0. */
        FAILED
    }

    /** Empty if it ended well. */
    Optional<Trouble> trouble();

    /** Whether it ended by itself, with this status and no crash. */
    boolean endedWith(int status);

    Duration cpu();

    Content output();

    /** A side channel's beginning, fit to show. */
    String note(Channel channel);

    /**
     * How it ended, in plain sentences.
     *
     * @param secret whether to leave out all that the program could have filled with its input
     */
    String describe(boolean secret);

    /** Where it crashed, if it did; with the same care for a secret input. */
    Optional<Crash> crash(boolean secret);
}
