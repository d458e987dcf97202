package keyrate.qubit.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import keyrate.entropy.Bound;
import keyrate.entropy.Tangent;
import keyrate.figure.Numerals;
import keyrate.qubit.CurveShape;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Work;
import keyrate.subject.ProofStatus;
import keyrate.subject.Summary;

/**
 * A qubit protocol's result in words.
 *
 * @param summary the rate and the key, or "No key"
 * @param detail what the key is for, or what a better proof would give, or why there is no key and
 *     what would help
 * @param tangentPoints where the tangents touch
 * @param gapBits the most key bits that better tangents could add
 * @param offer the settings that the detail speaks of, if they give more key
 */
public record QubitSummary(
    RateResult result,
    String summary,
    String detail,
    List<Double> tangentPoints,
    long gapBits,
    Optional<Parameters> offer)
    implements Summary<Parameters> {

  @Override
  public Parameters used() {
    return result().parameters();
  }

  @Override
  public double rate() {
    return result().rate();
  }

  @Override
  public Optional<ProofStatus> status() {
    return Optional.of(QubitClaim.status(used()))
        .filter(status -> result().keyLength() > 0 || !result().certified());
  }

  @Override
  public String badge() {
    return switch (QubitClaim.status(used())) {
      case PAPER -> "✓ certified by Goh and Tan";
      case ADDITIONS -> "✓ certified with unrefereed additions";
      case UNPROVED -> "not certified";
      case OWN -> "minimum proved; the physics is yours";
    };
  }

  /** Returns a summary that mentions a better proof only if that gives so many times the key. */
  public static QubitSummary of(
      Parameters parameters, double leastGain, QubitCache cache, Work work) {
    Optimum optimum = cache.current(parameters, work);
    RateResult result = optimum.result();
    Optional<Advice> advice = cache.advise(parameters, result, work);
    Optional<Parameters> offer = advice.flatMap(Advice::remedy);
    List<String> detail =
        new ArrayList<>(FixedCost.describe(result.parameters()).stream().toList());
    if (advice.isPresent()) {
      detail.add(advice.get().text());
    } else if (parameters.has(Parameter.EC_BITS)) {
      RateResult withXi = RateModel.solve(result.parameters().without(Parameter.EC_BITS));
      String rate = RatePoints.shown(withXi, 4);
      detail.add("With the cost that follows from ξ, the rate would be " + rate + ".");
    } else if (parameters.has(Parameter.CURVE)) {
      detail.add(meaning(result));
    } else {
      Parameters strongest =
          parameters
              .open()
              .without(Parameter.SEARCH)
              .with(Parameter.METHOD, Method.TIGHT)
              .with(Parameter.BOUND, Bound.strongest(parameters.get(Parameter.PROTOCOL)));
      RateResult best = cache.current(strongest, work).result();
      boolean muchBetter = (double) best.keyLength() > leastGain * (double) result.keyLength();
      offer = Optional.of(strongest).filter(better -> muchBetter || !result.certified());
      detail.add(offer.isPresent() ? comparison(parameters, best) : meaning(result));
    }
    CurveShape.lowered(result).ifPresent(detail::add);
    if (optimum.onGridEdge() && advice.isEmpty()) {
      detail.add(
          "The best γ and α found are at the edge of the grid, so better ones may lie beyond it.");
    }
    String key = Numerals.count(result.keyLength(), "key bit");
    String summary =
        advice.isPresent()
            ? "No key"
            : Numerals.down(result.rate(), 4) + " bits per round  ·  " + key;
    List<Double> points = result.tangents().stream().map(Tangent::point).toList();
    long gap = cache.gapBits(parameters, result, work);
    return new QubitSummary(result, summary, String.join(" ", detail), points, gap, offer);
  }

  private static String meaning(RateResult result) {
    return "This is the key from %s, if the run passes its test at a threshold of %s."
        .formatted(
            result.n() < 1e7
                ? Numerals.count(result.n(), "round")
                : Numerals.rounded((double) result.n(), 3) + " rounds",
            Numerals.percent(result.parameters().get(Parameter.QBER)));
  }

  /**
   * Says what the strongest proof gives at the same settings. The Plan tab can show a higher rate,
   * because it chooses its own threshold and cost of error correction.
   */
  private static String comparison(Parameters parameters, RateResult best) {
    Bound bound = best.parameters().get(Parameter.BOUND);
    String proof =
        "our unrefereed tight method"
            + (bound == parameters.get(Parameter.BOUND) ? "" : " with the " + bound + " bound");
    String rate = RatePoints.shown(best, 4);
    return "At this n, T, ε and ξ, " + proof + " gives " + rate + " at its best γ and α.";
  }
}
