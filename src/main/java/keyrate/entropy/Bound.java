package keyrate.entropy;

import java.util.Arrays;
import java.util.List;

/** The lower bounds on Eve's uncertainty about one key bit. */
public enum Bound {
  IMPROVED("improved", Protocol.BB84, true),
  ORIGINAL("original", Protocol.BB84, true),
  PETZ("petz", Protocol.SIX_STATE, true),
  SANDWICHED_DOWN("sandwiched-down", Protocol.SIX_STATE, true),
  ANSATZ("ansatz", Protocol.SIX_STATE, false),
  EXACT("exact", Protocol.SIX_STATE, true);

  private final String key;
  private final Protocol protocol;
  private final boolean certified;

  Bound(String key, Protocol protocol, boolean certified) {
    this.key = key;
    this.protocol = protocol;
    this.certified = certified;
  }

  /** Returns the bounds of a protocol, the paper's choice first. */
  public static List<Bound> of(Protocol protocol) {
    return Arrays.stream(values()).filter(bound -> bound.protocol == protocol).toList();
  }

  /** Returns the bound that the paper uses for a protocol. */
  public static Bound standard(Protocol protocol) {
    return protocol == Protocol.BB84 ? IMPROVED : PETZ;
  }

  /** Returns the largest certified bound of a protocol. */
  public static Bound strongest(Protocol protocol) {
    return protocol == Protocol.BB84 ? IMPROVED : EXACT;
  }

  /** Returns the curve at α = 1 + {@code deltaAlpha}. */
  public EntropyCurve curve(double deltaAlpha) {
    return switch (this) {
      case IMPROVED -> Bb84Curve.improved(deltaAlpha);
      case ORIGINAL -> Bb84Curve.original(deltaAlpha);
      case PETZ -> SixStateCurve.petz(deltaAlpha);
      case SANDWICHED_DOWN -> SixStateCurve.sandwichedDown(deltaAlpha);
      case ANSATZ -> new AnsatzCurve(deltaAlpha);
      case EXACT -> SixStateCurve.exact(deltaAlpha);
    };
  }

  public Protocol protocol() {
    return protocol;
  }

  /**
   * Returns whether the curve is proved convex, so that its tangents are proved to lie below it.
   */
  public boolean certified() {
    return certified;
  }

  /** Returns why a rate from this bound is no proof, for a bound that is not certified. */
  public String caveat() {
    return "nobody has proved the " + key + " bound convex, so its tangents may not lie below it";
  }

  @Override
  public String toString() {
    return key;
  }
}
