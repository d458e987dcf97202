package keyrate.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The entries of a scenario file under keys that we do not know, such as a lecturer's notes. Each
 * part of a scenario carries its own, so that saving loses nothing.
 */
public final class UnknownKeys {
  private UnknownKeys() {}

  /** Returns an immutable copy that keeps the file's order. */
  public static Map<String, Object> copyOf(Map<String, Object> keys) {
    return keys.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(keys));
  }
}
