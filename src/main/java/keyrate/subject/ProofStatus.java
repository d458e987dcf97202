package keyrate.subject;

import java.util.ArrayList;
import java.util.List;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.Prose;

/** What a claim rests on. */
public enum ProofStatus {
  /** Goh and Tan's theorem. It allows tangents at any points, so every placement counts. */
  PAPER("paper"),
  /** Their theorem, and results of ours that nobody has refereed. */
  ADDITIONS("paper and unrefereed additions"),
  /** A bound that nobody has proved convex. */
  UNPROVED("an unproved bound");

  private final String words;

  ProofStatus(String words) {
    this.words = words;
  }

  public static ProofStatus of(Parameters parameters) {
    if (!parameters.get(Parameter.BOUND).certified()) {
      return UNPROVED;
    }
    return additions(parameters).isEmpty() ? PAPER : ADDITIONS;
  }

  /** Returns the grounds in words, with any additions by name. */
  public static String describe(Parameters parameters) {
    return switch (of(parameters)) {
      case PAPER -> "the paper alone";
      case ADDITIONS -> "the paper, and our unrefereed " + Prose.list(additions(parameters));
      case UNPROVED -> "an unproved bound";
    };
  }

  private static List<String> additions(Parameters parameters) {
    List<String> additions = new ArrayList<>();
    if (parameters.get(Parameter.METHOD) == Method.TIGHT) {
      additions.add("tight method");
    }
    if (parameters.get(Parameter.BOUND).beyondThePaper()) {
      additions.add("bound " + parameters.get(Parameter.BOUND));
    }
    return additions;
  }

  /** Returns the value of the column {@code rests_on}. */
  @Override
  public String toString() {
    return words;
  }
}
