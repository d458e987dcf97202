package keyrate.figure;

import java.util.List;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.entropy.Tangent;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Work;

/**
 * Today's result in words.
 *
 * @param summary the rate and the key, or "No key"
 * @param detail the best provable rate, or why there is no key and what would help
 * @param tangentPoints where the tangents touch
 * @param gapBits the key bits that the gap under the curve costs
 */
public record Headline(
    RateResult result, String summary, String detail, List<Double> tangentPoints, long gapBits) {
  private Headline(RateResult result, String summary, String detail) {
    this(
        result,
        summary,
        detail,
        result.tangents().stream().map(Tangent::point).toList(),
        EnvelopeFigure.gapBits(result));
  }

  public static Headline of(Parameters parameters, Workbench bench, Work work) {
    Optimum optimum = bench.today(parameters, work);
    RateResult result = optimum.result();
    Protocol protocol = parameters.get(Parameter.PROTOCOL);
    RateResult best =
        bench.point(
            parameters
                .open()
                .tight()
                .without(Parameter.SEARCH, Parameter.GRID)
                .with(Parameter.BOUND, Bound.strongest(protocol)),
            work);
    if (result.keyLength() == 0) {
      Budget.Step largest = result.budget().largest();
      return new Headline(
          result,
          "No key",
          "The largest cost is "
              + costName(largest)
              + ", at "
              + Numerals.rounded(result.budget().size(largest), 3)
              + " bits per round. "
              + advice(parameters, result, best, bench, work));
    }
    double provable = Math.max(best.rate(), result.certified() ? result.rate() : 0);
    return new Headline(
        result,
        Numerals.down(result.rate(), 4)
            + " bits per round  ·  "
            + Numerals.count(result.keyLength(), "key bit"),
        "The best provable at this n is "
            + Numerals.down(provable, 4)
            + "."
            + (parameters.has(Parameter.EC_BITS)
                ? " That is with the ξ term; your cost of error correction is fixed."
                : "")
            + (optimum.onGridEdge()
                ? " The best cell is on the grid’s edge; the refined search looks beyond it."
                : ""));
  }

  /** Returns a step of the budget as it reads in a sentence. */
  static String costName(Budget.Step step) {
    return switch (step) {
      case TEST_ROUNDS -> "test rounds";
      case EVE_KNOWLEDGE -> "Eve’s knowledge";
      case STATISTICS -> "finite statistics";
      case ROUND_COUNT -> "round count δ";
      case TANGENT_GAP -> "tangent gap";
      case ERROR_CORRECTION -> "error correction";
      case VERIFICATION -> "verification";
      case PRIVACY_AMPLIFICATION -> "privacy amplification";
    };
  }

  /** Names a control only after checking that it would help. */
  private static String advice(
      Parameters parameters, RateResult result, RateResult best, Workbench bench, Work work) {
    if (KeyRateFigure.limit(parameters, parameters.get(Parameter.EC_EFFICIENCY)) <= 0) {
      return KeyRateFigure.limit(parameters, 1) > 0
          ? "No n would help: lower the threshold or ξ."
          : "No n would help: lower the threshold.";
    }
    if (best.keyLength() == 0) {
      return "Raise n, or lower the threshold.";
    }
    if (bench.point(parameters.open(), work).keyLength() > 0) {
      return "Turn on “Keep optimal”: other values of γ and α give key.";
    }
    if (result.isTight()) {
      return "Raise n, or choose the bound "
          + best.parameters().get(Parameter.BOUND)
          + " with the refined search.";
    }
    return result.budget().size(Budget.Step.TANGENT_GAP) > 1e-3
        ? "Add tangents, or choose the method tight."
        : "Raise n, or choose the method tight.";
  }
}
