package keyrate.figure;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import keyrate.support.UnknownKeys;
import keyrate.text.UserText;

/**
 * How a pin is told from the others.
 *
 * @param style its colour and marker, from 0. It keeps them when another pin is removed
 * @param name the user's name for it, or empty for one that says how it differs
 * @param unknownKeys what its file holds for it under keys that are none of ours
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public record PinLabel(int style, String name, Map<String, Object> unknownKeys) {
  public PinLabel {
    name = UserText.name(name);
    unknownKeys = UnknownKeys.copyOf(unknownKeys);
  }

  public PinLabel(int style, String name) {
    this(style, name, Map.of());
  }

  /** Returns the labels for so many pins: the given ones if they fit, and otherwise plain ones. */
  static List<PinLabel> fitted(List<PinLabel> labels, int pins) {
    return labels.size() == pins
        ? List.copyOf(labels)
        : IntStream.range(0, pins).mapToObj(style -> new PinLabel(style, "")).toList();
  }
}
