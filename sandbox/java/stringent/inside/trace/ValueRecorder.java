package stringent.inside.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.inside.Wire;

/** Keeps the first numbers that each probe sees. Each thread's are kept apart, so that no race can shuffle them. */
final class ValueRecorder extends Recorder {
    private static final int MOST_VALUES = 512;
    private static final int MOST_SERIES = 512;

    /** What one thread has shown one probe. */
    private static final class Series {
        final int site;
        final @Nullable Series ofEarlierThread;
        final Thread thread = Thread.currentThread();
        final long[] values = new long[MOST_VALUES];
        int count;

        Series(int site, @Nullable Series ofEarlierThread) {
            this.site = site;
            this.ofEarlierThread = ofEarlierThread;
        }
    }

    private final long skew;
    private final @Nullable Series[] latest;
    private final List<Series> all = new ArrayList<>();

    ValueRecorder(int sites, long skew) {
        this.skew = skew;
        this.latest = new Series[sites];
    }

    @Override
    long skew() {
        return skew;
    }

    @Override
    boolean wants(int site) {
        Series own = own(site);
        return own == null ? all.size() < MOST_SERIES : own.count < MOST_VALUES;
    }

    @SuppressWarnings("ReferenceEquality") // A thread's equals may be the program's own code.
    private @Nullable Series own(int site) {
        Series series = latest[site];
        while (series != null && series.thread != Thread.currentThread()) {
            series = series.ofEarlierThread;
        }
        return series;
    }

    @Override
    void number(long value, int site) {
        if (!wants(site)) {
            return;
        }
        Series own = own(site);
        if (own == null) {
            own = new Series(site, latest[site]);
            latest[site] = own;
            all.add(own);
        }
        own.values[own.count++] = value;
    }

    @Override
    void writeTo(Wire wire) {
        wire.number(all.size());
        for (Series series : all) {
            wire.number(series.site).number(series.count);
            for (int i = 0; i < series.count; i++) {
                wire.wide(series.values[i]);
            }
        }
    }
}
