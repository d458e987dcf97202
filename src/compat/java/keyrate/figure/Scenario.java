package keyrate.figure;

import java.util.List;
import java.util.Map;
import keyrate.compat.Convert;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkFigureRules;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitFigureRules;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.support.UnknownKeys;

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
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public record Scenario(
    Parameters parameters,
    List<Parameters> pins,
    List<Overlay> overlays,
    Link link,
    List<Link> linkPins,
    List<PinLabel> pinLabels,
    List<PinLabel> linkPinLabels,
    Map<String, Object> unknownKeys) {
  public static final int MOST_PINS = keyrate.subject.Scenario.MOST_PINS;

  /** The n that figures use when none is given. */
  public static final long STARTING_ROUNDS = QubitFigureRules.STARTING_ROUNDS;

  /** The window's first state, with few enough tangents that the gap can be seen. */
  public static final Scenario START = Convert.out(Subjects.START);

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
    return QubitSchema.planInputs(all);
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
    return Convert.out(Subjects.drawable(Convert.in(this)));
  }

  /**
   * Returns this scenario with the current settings pinned. The oldest pin makes room if it must.
   */
  public Scenario pinned() {
    return Convert.out(Convert.in(this).pinned(QubitSchema.INSTANCE));
  }

  /** Returns this scenario with the current link pinned. */
  public Scenario linkPinned() {
    return Convert.out(Convert.in(this).pinned(LinkSchema.INSTANCE));
  }

  /** Returns the name of each of the link's pins. */
  public List<String> linkPinNames() {
    return LinkFigureRules.INSTANCE.pinNames(Convert.in(this));
  }

  /** Returns the name of each pin, which says how it differs from the current settings. */
  public List<String> pinNames() {
    return QubitFigureRules.INSTANCE.pinNames(Convert.in(this));
  }

  /** Returns this scenario with more overlays, which replace any of the same name. */
  public Scenario plus(List<Overlay> more) {
    return Convert.out(Convert.in(this).plus(more));
  }
}
