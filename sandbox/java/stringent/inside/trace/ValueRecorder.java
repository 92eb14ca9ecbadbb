package stringent.inside.trace;

import java.util.ArrayList;
import java.util.List;
import stringent.inside.Wire;

/** Keeps the first numbers that each probe sees. */
final class ValueRecorder extends Recorder {
    private static final int MOST_FOR_A_SITE = 512;
    private static final int MOST_SITES = 512;

    private final long skew;
    private final long[][] values;
    private final int[] counts;
    private final List<Integer> sitesInOrderOfUse = new ArrayList<>();

    ValueRecorder(int sites, long skew) {
        this.skew = skew;
        this.values = new long[sites][];
        this.counts = new int[sites];
    }

    @Override
    long skew() {
        return skew;
    }

    @Override
    boolean wants(int site) {
        return counts[site] < MOST_FOR_A_SITE;
    }

    @Override
    void number(long value, int site) {
        if (counts[site] == 0 && sitesInOrderOfUse.size() == MOST_SITES) {
            counts[site] = MOST_FOR_A_SITE;
        } else if (wants(site)) {
            if (counts[site] == 0) {
                values[site] = new long[MOST_FOR_A_SITE];
                sitesInOrderOfUse.add(site);
            }
            values[site][counts[site]++] = value;
        }
    }

    @Override
    void writeTo(Wire wire) {
        wire.number(sitesInOrderOfUse.size());
        for (int site : sitesInOrderOfUse) {
            wire.number(site).number(counts[site]);
            for (int i = 0; i < counts[site]; i++) {
                wire.wide(values[site][i]);
            }
        }
    }
}
