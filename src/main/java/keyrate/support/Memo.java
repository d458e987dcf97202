package keyrate.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bounded, thread-safe cache. Two threads that want one value compute it once. */
public final class Memo<K, V> {
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> compute) {
    return slot(key).get(compute);
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, unused -> new Slot<>());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  /** If a computation fails or is cancelled, the slot stays empty for the next thread. */
  private static final class Slot<V> {
    private @Nullable V value;

    synchronized V get(Supplier<V> compute) {
      if (value == null) {
        value = compute.get();
      }
      return value;
    }
  }
}
