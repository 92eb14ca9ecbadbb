package stringent.inside.trace;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import org.jspecify.annotations.Nullable;
import stringent.inside.Wire;

/**
 * Keeps a program's tables of numbers. A probe hands over what happened, to what, and an index or a field's name. It can
 * also hold one table to given values, whatever the program writes there.
 */
public final class TableRecorder extends Recorder {
    /** An array was made. */
    public static final String MADE = "made";
    /** An object of one of the program's classes was. */
    public static final String BORN = "born";

    public static final String WROTE = "wrote";
    public static final String READS = "reads";

    private static final int MOST_TABLES = 100;
    /** More from one place are the rows of a trie or the like. */
    private static final int MOST_OF_A_SITE = 4;

    private final int mostEntries;
    private final List<Long> pin;
    private final List<WatchedTable> tables = new ArrayList<>();
    private final IdentityHashMap<Object, WatchedTable> byHolder = new IdentityHashMap<>();
    private final Map<String, WatchedTable> byField = new HashMap<>();
    private final Map<Class<?>, List<Object>> objects = new HashMap<>();
    private final Map<Integer, Integer> countOfSite = new HashMap<>();

    /** The settings are the most entries of a table; then, to hold one, its number, a first index and the values. */
    TableRecorder(List<Long> settings) {
        this.mostEntries = settings.get(0).intValue();
        this.pin = settings.subList(1, settings.size());
    }

    @Override
    void objects(@Nullable Object[] values, int site) {
        Object subject = values[1];
        try {
            if (subject != null) {
                note(String.valueOf(values[0]), subject, values[2], site);
            }
            for (int i = 2; i < pin.size() && pin.get(0) < tables.size(); i++) {
                tables.get(pin.get(0).intValue())
                        .set(pin.get(1).intValue() + i - 2, pin.get(i).intValue());
            }
        } catch (ReflectiveOperationException e) {
            // An inherited field, or that of a record, is no table's.
        }
    }

    private void note(String event, Object subject, @Nullable Object where, int site) throws NoSuchFieldException {
        if (event.equals(BORN)) {
            objects.putIfAbsent(subject.getClass(), new ArrayList<>());
            List<Object> born = objects.getOrDefault(subject.getClass(), new ArrayList<>());
            if (born.size() < mostEntries) {
                born.add(subject);
            }
        } else if (subject instanceof int[][] rows) {
            for (int i = 0; i < rows.length && rows.length <= MOST_OF_A_SITE; i++) {
                note(event, rows[i], where, site);
            }
        } else if (where instanceof String field) {
            List<Object> born = objects.getOrDefault(subject.getClass(), List.of());
            use(event, column(subject.getClass(), field, born, site), WatchedTable.placeIn(born, subject), site);
        } else if (isTable(subject)) {
            if (!byHolder.containsKey(subject) && !event.equals(READS) && hasRoom(site)) {
                byHolder.put(subject, added(subject, null, site));
            }
            WatchedTable table = byHolder.get(subject);
            use(event, table, where instanceof Integer index ? index : table == null ? 0 : table.length() - 1, site);
        }
    }

    private static void use(String event, @Nullable WatchedTable table, int index, int site) {
        if (table != null && event.equals(WROTE)) {
            table.wrote(index, site);
        } else if (table != null && event.equals(READS)) {
            table.read(site);
        }
    }

    /** A subclass of a list could run the program's own code. */
    private static boolean isTable(Object subject) {
        Class<?> type = subject.getClass();
        if (type == ArrayList.class || type == Vector.class) {
            return !((List<?>) subject).isEmpty() && ((List<?>) subject).get(0) instanceof Integer;
        }
        return type == int[].class || type == long[].class;
    }

    private @Nullable WatchedTable column(Class<?> type, String name, List<Object> born, int site)
            throws NoSuchFieldException {
        String key = type.getName() + "." + name;
        if (!byField.containsKey(key) && !born.isEmpty() && hasRoom(site)) {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            byField.put(key, added(born, field, site));
        }
        return byField.get(key);
    }

    private boolean hasRoom(int site) {
        return tables.size() < MOST_TABLES && countOfSite.getOrDefault(site, 0) < MOST_OF_A_SITE;
    }

    private WatchedTable added(Object holder, @Nullable Field field, int site) {
        countOfSite.put(site, countOfSite.getOrDefault(site, 0) + 1);
        tables.add(new WatchedTable(holder, field, site, mostEntries));
        return tables.get(tables.size() - 1);
    }

    @Override
    void writeTo(Wire wire) {
        wire.number(tables.size());
        try {
            for (WatchedTable table : tables) {
                table.writeTo(wire);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
        }
    }
}
