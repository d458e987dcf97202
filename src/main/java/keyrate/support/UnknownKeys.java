package keyrate.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a part of a scenario's file holds under keys that are none of ours, such as a lecturer's
 * notes. They go wherever that part goes, so that saving loses nothing.
 */
public final class UnknownKeys {
  private UnknownKeys() {}

  /** Returns an immutable copy that keeps the file's order. */
  public static Map<String, Object> copyOf(Map<String, Object> keys) {
    return keys.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(keys));
  }
}
