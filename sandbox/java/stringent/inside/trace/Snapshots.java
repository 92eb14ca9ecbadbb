package stringent.inside.trace;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes values without calling the program's methods, which could change what it does. */
final class Snapshots {
    private static final int MOST_CELLS = 200;

    /** Of an array of arrays. */
    private static final int MOST_ROWS = 40;

    private static final int MOST_INNER_CELLS = 32;
    private static final int MOST_INNER_LETTERS = 100;

    /** Objects are numbered as they are first seen, so that a link can be told from its neighbour. */
    private final IdentityHashMap<Object, String> labels = new IdentityHashMap<>();

    /** Null for what tells a reader nothing, such as a {@code Scanner}. */
    @Nullable
    Snapshot of(@Nullable Object value) {
        if (value == null || isPlain(value)) {
            String kind = value instanceof Character ? "LETTER" : value instanceof Number ? "NUMBER" : "OTHER";
            return new Snapshot(kind, cut(String.valueOf(value)), List.of(), 0);
        }
        if (isText(value)) {
            CharSequence text = (CharSequence) value;
            List<String> letters = new ArrayList<>();
            for (int i = 0; i < Math.min(text.length(), MOST_CELLS); i++) {
                letters.add(cut(String.valueOf(text.charAt(i))));
            }
            return new Snapshot("TEXT", "", letters, text.length());
        }
        if (isSequence(value)) {
            String kind = value instanceof char[] ? "TEXT" : "CELLS";
            return new Snapshot(
                    kind,
                    "",
                    cells(
                            value,
                            value instanceof Object[]
                                            && value.getClass()
                                                    .getComponentType()
                                                    .isArray()
                                    ? MOST_ROWS
                                    : MOST_CELLS,
                            1),
                    lengthOf(value));
        }
        return isJdks(value.getClass()) ? null : ofObject(value);
    }

    private Snapshot ofObject(Object value) {
        String label = labelOf(value);
        List<String> fields = new ArrayList<>();
        for (Map.Entry<String, @Nullable Object> field : fieldsOf(value).entrySet()) {
            if (fields.size() < MOST_CELLS) {
                fields.add(field.getKey() + " = " + brief(field.getValue(), 1));
            }
        }
        return new Snapshot("OBJECT", label, fields, fields.size());
    }

    /** Those that the program's own classes declare. */
    static Map<String, @Nullable Object> fieldsOf(Object value) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Class<?> type = value.getClass(); !isJdks(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                    try {
                        fields.putIfAbsent(field.getName(), field.get(value));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError("a field that was made accessible is not", e);
                    }
                }
            }
        }
        return fields;
    }

    private List<String> cells(Object sequence, int most, int depthLeft) {
        List<String> cells = new ArrayList<>();
        if (sequence.getClass().isArray()) {
            for (int i = 0; i < Math.min(Array.getLength(sequence), most); i++) {
                cells.add(brief(Array.get(sequence, i), depthLeft));
            }
            return cells;
        }
        try {
            Iterator<?> each =
                    (sequence instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) sequence).iterator();
            while (cells.size() < most && each.hasNext()) {
                cells.add(brief(each.next(), depthLeft));
            }
        } catch (RuntimeException changing) {
            // The step is inside a change of this very collection, as a comparator's is.
        }
        return cells;
    }

    private String brief(@Nullable Object value, int depthLeft) {
        if (value == null || isPlain(value)) {
            return cut(String.valueOf(value));
        }
        if (isText(value)) {
            return cut((CharSequence) value);
        }
        if (value instanceof Map.Entry<?, ?> entry && isJdks(value.getClass())) {
            return brief(entry.getKey(), 0) + ": " + brief(entry.getValue(), 0);
        }
        if (!isSequence(value)) {
            return labelOf(value);
        }
        List<String> cells = cells(value, depthLeft > 0 ? MOST_INNER_CELLS : 0, depthLeft - 1);
        if (cells.size() < lengthOf(value)) {
            cells.add("…");
        }
        return "[" + String.join(", ", cells) + "]";
    }

    private String labelOf(Object value) {
        String label = labels.get(value);
        if (label == null) {
            label = value.getClass().getSimpleName() + " " + (labels.size() + 1);
            labels.put(value, label);
        }
        return label;
    }

    private static int lengthOf(Object sequence) {
        try {
            return sequence instanceof Map<?, ?> map
                    ? map.size()
                    : sequence instanceof Collection<?> items ? items.size() : Array.getLength(sequence);
        } catch (RuntimeException staleView) {
            return 0;
        }
    }

    /** Half of an emoji has no encoding, so it is shown as the escape that Java would write. */
    private static String cut(CharSequence text) {
        if (text.length() == 1 && Character.isSurrogate(text.charAt(0))) {
            return "\\u".concat(Integer.toHexString(text.charAt(0)));
        }
        if (text.length() <= MOST_INNER_LETTERS) {
            return text.toString();
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(MOST_INNER_LETTERS));
        return text.subSequence(0, MOST_INNER_LETTERS - (splitsPair ? 1 : 0)) + "…";
    }

    private static boolean isPlain(Object value) {
        return value instanceof Character
                || value instanceof Boolean
                || (value instanceof Number && isJdks(value.getClass()));
    }

    private static boolean isText(Object value) {
        return value instanceof CharSequence && isJdks(value.getClass());
    }

    private static boolean isSequence(Object value) {
        return value.getClass().isArray()
                || ((value instanceof Collection || value instanceof Map) && isJdks(value.getClass()));
    }

    /** The runner's own classes count too, and so do lambdas. */
    private static boolean isJdks(Class<?> type) {
        return type.getModule().isNamed() || type.isHidden() || type.getClassLoader() == Trace.class.getClassLoader();
    }
}
