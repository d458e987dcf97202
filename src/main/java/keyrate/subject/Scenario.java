package keyrate.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Overlay;
import keyrate.support.UnknownKeys;
import keyrate.text.Schema;

/**
 * Everything that the figures depend on. The window's state is one such immutable value.
 *
 * @param parts each subject's values and pins, under its schema. A subject that is at its defaults,
 *     with no pins, has no entry
 * @param unknownKeys the entries of its file that this version does not know, kept for saving
 */
public record Scenario(
    Map<Schema<?>, Part<?>> parts, List<Overlay> overlays, Map<String, Object> unknownKeys) {
  public static final int MOST_PINS = 3;
  public static final Scenario EMPTY = new Scenario(Map.of(), List.of(), Map.of());

  /** One subject's values and pins, and its sweep if the user has chosen one. */
  public record Part<V>(V values, List<Pin<V>> pins, Optional<Sweep> sweep) {
    public Part {
      pins = List.copyOf(pins);
    }
  }

  public Scenario {
    parts = Map.copyOf(parts);
    overlays = List.copyOf(overlays);
    unknownKeys = UnknownKeys.copyOf(unknownKeys);
  }

  /** Returns a scenario with one subject's values, and defaults for everything else. */
  public static <V> Scenario of(Schema<V> subject, V values) {
    return EMPTY.with(subject, values);
  }

  @SuppressWarnings("unchecked") // A part is stored only by with, which ties its type to its key's.
  private <V> Part<V> part(Schema<V> subject) {
    Part<V> part = (Part<V>) parts.get(subject);
    return part == null ? blank(subject) : part;
  }

  private static <V> Part<V> blank(Schema<V> subject) {
    return new Part<>(subject.defaults(), List.of(), Optional.empty());
  }

  public Optional<Sweep> sweep(Schema<?> subject) {
    return part(subject).sweep();
  }

  public <V> Scenario withSweep(Schema<V> subject, Optional<Sweep> sweep) {
    return withPart(subject, new Part<>(values(subject), pins(subject), sweep));
  }

  public <V> V values(Schema<V> subject) {
    return part(subject).values();
  }

  public <V> List<Pin<V>> pins(Schema<V> subject) {
    return part(subject).pins();
  }

  public <V> Scenario with(Schema<V> subject, V values) {
    return with(subject, values, pins(subject));
  }

  public <V> Scenario with(Schema<V> subject, V values, List<Pin<V>> pins) {
    return withPart(subject, new Part<>(values, pins, sweep(subject)));
  }

  private <V> Scenario withPart(Schema<V> subject, Part<V> part) {
    Map<Schema<?>, Part<?>> changed = new HashMap<>(parts);
    if (part.equals(blank(subject))) {
      changed.remove(subject);
    } else {
      changed.put(subject, part);
    }
    return new Scenario(changed, overlays, unknownKeys);
  }

  /**
   * Returns this scenario with a subject's values pinned. At the limit, the oldest pin is dropped.
   */
  public <V> Scenario pinned(Schema<V> subject) {
    V values = values(subject);
    List<Pin<V>> pins = new ArrayList<>(pins(subject));
    if (pins.stream().anyMatch(pin -> pin.values().equals(values))) {
      return this;
    }
    pins.subList(0, Math.max(0, pins.size() + 1 - MOST_PINS)).clear();
    List<Integer> taken = pins.stream().map(Pin::style).toList();
    int style = 0;
    while (taken.contains(style)) {
      style++;
    }
    pins.add(new Pin<>(values, style, "", Map.of()));
    return with(subject, values, pins);
  }

  /** Returns this scenario with only those of a subject's pins whose index passes a test. */
  public <V> Scenario keepingPins(Schema<V> subject, IntPredicate kept) {
    List<Pin<V>> pins = pins(subject);
    List<Pin<V>> left = IntStream.range(0, pins.size()).filter(kept).mapToObj(pins::get).toList();
    return with(subject, values(subject), left);
  }

  /** Renames a pin. An empty name restores the default, which says how the pin differs. */
  public <V> Scenario renamed(Schema<V> subject, int index, String name) {
    List<Pin<V>> pins = new ArrayList<>(pins(subject));
    Pin<V> old = pins.get(index);
    pins.set(index, new Pin<>(old.values(), old.style(), name, old.unknownKeys()));
    return with(subject, values(subject), pins);
  }

  public Scenario withOverlays(List<Overlay> others) {
    return new Scenario(parts, others, unknownKeys);
  }

  /** Returns this scenario with more overlays, which replace any of the same name. */
  public Scenario plus(List<Overlay> more) {
    Map<List<String>, Overlay> byName = new LinkedHashMap<>();
    Stream.concat(overlays.stream(), more.stream())
        .forEach(overlay -> byName.put(List.of(overlay.name(), overlay.axis()), overlay));
    return withOverlays(List.copyOf(byName.values()));
  }
}
