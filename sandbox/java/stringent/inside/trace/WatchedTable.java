package stringent.inside.trace;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.inside.Wire;

/** A row of numbers in a program, and who wrote each: an array, a list, or one field of all the objects of a class. */
final class WatchedTable {
    private static final int MOST_READERS = 8;

    private final Object holder;
    private final @Nullable Field field;
    private final int site;
    private final long step = Trace.step();
    private final int[] writers;
    private final long[] steps;
    private final Set<Integer> earlyReaders = new LinkedHashSet<>();
    private final Set<Integer> readers = new LinkedHashSet<>();

    /** With a field, the holder is the list of the objects in the order in which they were made. */
    WatchedTable(Object holder, @Nullable Field field, int site, int mostEntries) {
        this.holder = holder;
        this.field = field;
        this.site = site;
        this.writers = new int[mostEntries];
        this.steps = new long[mostEntries];
        Arrays.fill(writers, -1);
    }

    int length() {
        return holder instanceof List<?> list ? list.size() : Array.getLength(holder);
    }

    void wrote(int index, int writer) {
        if (earlyReaders.size() < MOST_READERS) {
            earlyReaders.addAll(readers);
        }
        readers.clear();
        if (index >= 0 && index < writers.length) {
            writers[index] = writer;
            steps[index] = Trace.step();
        }
    }

    void read(int reader) {
        if (readers.size() < MOST_READERS) {
            readers.add(reader);
        }
    }

    /** A link to an object is that object's number, and -1 if there is none. */
    private int get(int index) throws IllegalAccessException {
        if (!(holder instanceof List<?> list)) {
            return (int) Array.getLong(holder, index);
        }
        Object value = field == null ? list.get(index) : field.get(list.get(index));
        return value instanceof Integer number ? number : placeIn(list, value);
    }

    /** Not {@code indexOf}, which would run the program's own {@code equals}. */
    @SuppressWarnings("ReferenceEquality")
    static int placeIn(List<?> objects, @Nullable Object object) {
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i) == object) {
                return i;
            }
        }
        return -1;
    }

    /** Does nothing to an entry that is not there yet, or with a link to an object that is not. */
    @SuppressWarnings("unchecked")
    void set(int index, int value) throws IllegalAccessException {
        if (index < 0 || index >= length()) {
            return;
        }
        if (!(holder instanceof List<?> list)) {
            Array.setInt(holder, index, value);
        } else if (field == null) {
            ((List<Object>) list).set(index, value);
        } else if (field.getType() == int.class) {
            field.setInt(list.get(index), value);
        } else if (value < list.size()) {
            field.set(list.get(index), value < 0 ? null : list.get(value));
        }
    }

    void writeTo(Wire wire) throws IllegalAccessException {
        int shown = Math.min(length(), writers.length);
        wire.number(site).wide(step).number(shown);
        for (int i = 0; i < shown; i++) {
            wire.number(get(i)).number(writers[i]).wide(steps[i]);
        }
        for (Set<Integer> sites : List.of(earlyReaders, readers)) {
            wire.number(sites.size());
            for (int reader : sites) {
                wire.number(reader);
            }
        }
    }
}
