package stringent.inside.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import stringent.inside.Wire;

/**
 * What to record of one run. It follows the program in a request.
 *
 * @param sites how many places the probes number
 * @param settings for the recorder, which says what they mean
 */
public record TracePlan(Kind kind, int sites, long mostSteps, List<Long> settings) {
    /** One for each {@link Recorder}. */
    public enum Kind {
        COUNTS,
        VALUES,
        STEPS,
        TABLES,
        MUTANT
    }

    public byte[] toBytes() {
        Wire wire = new Wire().text(kind.name()).number(sites).wide(mostSteps).number(settings.size());
        for (long setting : settings) {
            wire.wide(setting);
        }
        return wire.toBytes();
    }

    static TracePlan read(DataInputStream in) throws IOException {
        Kind kind = Kind.valueOf(Wire.text(in));
        int sites = in.readInt();
        long mostSteps = in.readLong();
        List<Long> settings = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            settings.add(in.readLong());
        }
        return new TracePlan(kind, sites, mostSteps, settings);
    }

    Recorder recorder() {
        return switch (kind) {
            case VALUES -> new ValueRecorder(sites, settings.get(0));
            case COUNTS, MUTANT -> new Recorder();
            case TABLES -> new TableRecorder(settings);
            case STEPS -> new StepRecorder(settings.get(0), settings.get(1));
        };
    }
}
