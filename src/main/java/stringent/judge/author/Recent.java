package stringent.judge.author;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Remembers the values that were used last. */
public final class Recent<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public synchronized Optional<V> find(K key) {
        return Optional.ofNullable(values.get(key));
    }

    public synchronized V keep(K key, V value) {
        values.put(key, value);
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
