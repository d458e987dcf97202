package keyrate.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Planner;

/**
 * Everything that the figures depend on: the one value at the centre of the window.
 *
 * @param pins earlier settings to draw in grey. They are kept as parameters and computed afresh, so
 *     a file cannot make a plot show a rate that was never proved
 */
public record Scenario(Parameters parameters, List<Parameters> pins, List<Overlay> overlays) {
  public static final int MOST_PINS = 3;

  /** The n that figures use when none is given. */
  public static final long STARTING_ROUNDS = 100_000;

  /** The window's first state, with few enough tangents that the gap can be seen. */
  public static final Scenario START =
      of(Parameters.DEFAULTS.with(Parameter.N, STARTING_ROUNDS).with(Parameter.TANGENTS, 12L));

  public Scenario {
    pins = List.copyOf(pins);
    overlays = List.copyOf(overlays);
  }

  public static Scenario of(Parameters parameters) {
    return new Scenario(parameters, List.of(), List.of());
  }

  /** Returns what a plan depends on, with an example error rate until the user gives theirs. */
  public static Parameters planInputs(Parameters all) {
    return Planner.inputs(
        all.has(Parameter.HONEST_QBER) ? all : all.with(Parameter.HONEST_QBER, 0.02));
  }

  public Scenario with(Parameters other) {
    return new Scenario(other, pins, overlays);
  }

  /**
   * Returns this scenario with an n, which every figure needs. A fixed cost too large for it goes.
   */
  public Scenario drawable() {
    return new Scenario(
        withRounds(parameters), pins.stream().map(Scenario::withRounds).toList(), overlays);
  }

  private static Parameters withRounds(Parameters parameters) {
    if (parameters.has(Parameter.N)) {
      return parameters;
    }
    boolean fits = parameters.find(Parameter.EC_BITS).orElse(0L) <= STARTING_ROUNDS;
    return (fits ? parameters : parameters.without(Parameter.EC_BITS))
        .with(Parameter.N, STARTING_ROUNDS);
  }

  /** Returns this scenario with today's settings pinned. The oldest pin makes room if it must. */
  public Scenario pinned() {
    List<Parameters> all = Stream.concat(pins.stream(), Stream.of(parameters)).distinct().toList();
    return new Scenario(
        parameters, all.subList(Math.max(0, all.size() - MOST_PINS), all.size()), overlays);
  }

  /** Returns the name of each pin, which says how it differs from the current settings. */
  public List<String> pinNames() {
    return IntStream.range(0, pins.size())
        .mapToObj(i -> Settings.pinName(i, Settings.differences(pins.get(i), parameters)))
        .toList();
  }

  /** Returns this scenario with more overlays, which replace any of the same name. */
  public Scenario plus(List<Overlay> more) {
    Map<String, Overlay> byName = new LinkedHashMap<>();
    Stream.concat(overlays.stream(), more.stream())
        .forEach(overlay -> byName.put(overlay.name(), overlay));
    return new Scenario(parameters, pins, List.copyOf(byName.values()));
  }
}
