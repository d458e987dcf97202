package keyrate.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.figure.LinkSection;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitSection;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Planner;

/**
 * Everything that the figures depend on: the one value at the centre of the window.
 *
 * @param pins earlier settings to draw in grey. They are kept as parameters and computed afresh, so
 *     a file cannot make a plot show a rate that was never proved
 * @param link the lossy link, which shares no parameter with the qubit protocols
 * @param linkPins earlier links to draw beside it
 * @param pinLabels the style and name of each pin
 * @param linkPinLabels the same for the link's pins
 * @param unknownKeys what its file holds under keys that are none of ours. Those of the link are in
 *     a map under {@code link}
 */
public record Scenario(
    Parameters parameters,
    List<Parameters> pins,
    List<Overlay> overlays,
    Link link,
    List<Link> linkPins,
    List<PinLabel> pinLabels,
    List<PinLabel> linkPinLabels,
    Map<String, Object> unknownKeys) {
  public static final int MOST_PINS = 3;

  /** The n that figures use when none is given. */
  public static final long STARTING_ROUNDS = 100_000;

  /** The window's first state, with few enough tangents that the gap can be seen. */
  public static final Scenario START =
      of(Parameters.DEFAULTS.with(Parameter.N, STARTING_ROUNDS).with(Parameter.TANGENTS, 12L));

  public Scenario {
    pins = List.copyOf(pins);
    overlays = List.copyOf(overlays);
    linkPins = List.copyOf(linkPins);
    pinLabels = PinLabel.fitted(pinLabels, pins.size());
    linkPinLabels = PinLabel.fitted(linkPinLabels, linkPins.size());
    unknownKeys = UnknownKeys.copyOf(unknownKeys);
  }

  /** Makes a scenario with nothing in it but our own. */
  public Scenario(
      Parameters parameters,
      List<Parameters> pins,
      List<Overlay> overlays,
      Link link,
      List<Link> linkPins,
      List<PinLabel> pinLabels,
      List<PinLabel> linkPinLabels) {
    this(parameters, pins, overlays, link, linkPins, pinLabels, linkPinLabels, Map.of());
  }

  /** Makes a scenario whose pins have no names of their own. */
  public Scenario(
      Parameters parameters,
      List<Parameters> pins,
      List<Overlay> overlays,
      Link link,
      List<Link> linkPins) {
    this(parameters, pins, overlays, link, linkPins, List.of(), List.of());
  }

  /** Makes a scenario with the default link. */
  public Scenario(Parameters parameters, List<Parameters> pins, List<Overlay> overlays) {
    this(parameters, pins, overlays, Link.DEFAULTS, List.of());
  }

  public static Scenario of(Parameters parameters) {
    return new Scenario(parameters, List.of(), List.of());
  }

  /** Returns what a plan depends on, with an example error rate until the user gives theirs. */
  public static Parameters planInputs(Parameters all) {
    return Planner.inputs(QubitSchema.withHonestRate(all));
  }

  public Scenario with(Parameters other) {
    return new Scenario(
        other, pins, overlays, link, linkPins, pinLabels, linkPinLabels, unknownKeys);
  }

  public Scenario withLink(Link other) {
    return new Scenario(
        parameters, pins, overlays, other, linkPins, pinLabels, linkPinLabels, unknownKeys);
  }

  public Scenario withPins(List<Parameters> others, List<Link> otherLinks) {
    return new Scenario(
        parameters, others, overlays, link, otherLinks, pinLabels, linkPinLabels, unknownKeys);
  }

  public Scenario withPinLabels(List<PinLabel> ofPins, List<PinLabel> ofLinkPins) {
    return new Scenario(
        parameters, pins, overlays, link, linkPins, ofPins, ofLinkPins, unknownKeys);
  }

  public Scenario withOverlays(List<Overlay> others) {
    return new Scenario(
        parameters, pins, others, link, linkPins, pinLabels, linkPinLabels, unknownKeys);
  }

  /**
   * Returns this scenario with an n, which every figure needs. A fixed cost too large for it goes.
   */
  public Scenario drawable() {
    return with(withRounds(parameters))
        .withPins(pins.stream().map(Scenario::withRounds).toList(), linkPins);
  }

  private static Parameters withRounds(Parameters parameters) {
    if (parameters.has(Parameter.N)) {
      return parameters;
    }
    boolean fits = parameters.find(Parameter.EC_BITS).orElse(0L) <= STARTING_ROUNDS;
    return (fits ? parameters : parameters.without(Parameter.EC_BITS))
        .with(Parameter.N, STARTING_ROUNDS);
  }

  /**
   * Returns this scenario with the current settings pinned. The oldest pin makes room if it must.
   */
  public Scenario pinned() {
    return QubitSection.INSTANCE.pinned(this);
  }

  /** Returns this scenario with the current link pinned. */
  public Scenario linkPinned() {
    return LinkSection.INSTANCE.pinned(this);
  }

  /** Returns the name of each of the link's pins. */
  public List<String> linkPinNames() {
    return LinkSection.INSTANCE.pinNames(this);
  }

  /** Returns the name of each pin, which says how it differs from the current settings. */
  public List<String> pinNames() {
    return QubitSection.INSTANCE.pinNames(this);
  }

  /** Returns this scenario with more overlays, which replace any of the same name. */
  public Scenario plus(List<Overlay> more) {
    Map<List<String>, Overlay> byName = new LinkedHashMap<>();
    Stream.concat(overlays.stream(), more.stream())
        .forEach(overlay -> byName.put(List.of(overlay.name(), overlay.axis()), overlay));
    return withOverlays(List.copyOf(byName.values()));
  }
}
