package keyrate.entropy;

import java.util.Arrays;
import java.util.List;
import keyrate.support.Choice;

/** The lower bounds on Eve's uncertainty about one key bit. */
public enum Bound implements Choice {
  IMPROVED(
      "improved",
      Protocol.BB84,
      Standing.IN_THE_PAPER,
      "Improved",
      "BB84’s curve F, with Goh and Tan’s better choice of β and K."),
  ORIGINAL(
      "original",
      Protocol.BB84,
      Standing.IN_THE_PAPER,
      "Original",
      "BB84’s curve F, with β and K as Arqand, Hahn and Tan chose them."),
  PETZ(
      "petz",
      Protocol.SIX_STATE,
      Standing.IN_THE_PAPER,
      "Petz",
      "The paper’s six-state curve G, from the Petz Rényi entropy."),
  SANDWICHED_DOWN(
      "sandwiched-down",
      Protocol.SIX_STATE,
      Standing.IN_THE_PAPER,
      "Sandwiched, down",
      "The sandwiched Rényi entropy, measured against Eve’s own state and not the best one."),
  ANSATZ(
      "ansatz",
      Protocol.SIX_STATE,
      Standing.UNPROVED,
      "Ansatz",
      "The sandwiched entropy against a guessed state. Nobody has proved it convex, so it is not"
          + " certified."),
  EXACT(
      "exact",
      Protocol.SIX_STATE,
      Standing.OURS,
      "Exact",
      "The six-state sandwiched entropy itself, in place of a bound on it. It is our own result.");

  /** Who has proved the curve convex. */
  private enum Standing {
    IN_THE_PAPER,
    OURS,
    UNPROVED
  }

  private final String key;
  private final Protocol protocol;
  private final Standing standing;
  private final String title;
  private final String meaning;

  Bound(String key, Protocol protocol, Standing standing, String title, String meaning) {
    this.key = key;
    this.protocol = protocol;
    this.standing = standing;
    this.title = title;
    this.meaning = meaning;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String meaning() {
    return meaning;
  }

  /** Returns whether the bound is this project's own, which nobody has refereed. */
  public boolean beyondThePaper() {
    return standing == Standing.OURS;
  }

  /** Returns the bounds of a protocol, the paper's choice first. */
  public static List<Bound> of(Protocol protocol) {
    return Arrays.stream(values()).filter(bound -> bound.protocol == protocol).toList();
  }

  /** Returns the bound that the paper uses for a protocol. */
  public static Bound standard(Protocol protocol) {
    return switch (protocol) {
      case BB84 -> IMPROVED;
      case SIX_STATE -> PETZ;
    };
  }

  /** Returns the largest certified bound of a protocol. */
  public static Bound strongest(Protocol protocol) {
    return switch (protocol) {
      case BB84 -> IMPROVED;
      case SIX_STATE -> EXACT;
    };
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
    return standing != Standing.UNPROVED;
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
