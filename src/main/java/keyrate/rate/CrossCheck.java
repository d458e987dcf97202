package keyrate.rate;

import java.util.List;
import keyrate.entropy.OjAlgo;
import keyrate.rate.lp.CuttingPlanes;

/**
 * The outcome of the linear-programming route. It checks the direct solver and certifies nothing,
 * since the LP solver may break a constraint by about 1e-9.
 *
 * @param rounds the bounds on the rate after each solve
 * @param failure why the result cannot be used, or empty
 */
public record CrossCheck(RateResult direct, List<Round> rounds, String failure) {
  private static final double AGREEMENT = 1e-6;
  private static final double SOLVER_TOLERANCE = 1e-8;

  /** The best bounds on the rate so far. */
  public record Round(double lower, double upper) {}

  /** Solves the paper's programme at a {@code tangent} result's γ, α and tangents. */
  public static CrossCheck of(RateResult direct, Runnable checkpoint) {
    if (direct.isTight()) {
      throw new BadInputException("solver lp checks only method tangent, not tight");
    }
    direct.parameters().requireBuiltIn("the linear programme");
    OjAlgo.hush();
    EveProblem eve = direct.eve();
    List<CuttingPlanes.Bounds> found =
        new CuttingPlanes(
                new CuttingPlanes.Problem(
                    direct.tangents(),
                    direct.gamma(),
                    direct.share().generationShare(),
                    eve.price(),
                    eve.threshold(),
                    eve.round().to(),
                    eve.round()::inside))
            .run(checkpoint);
    FiniteCosts finite = direct.finiteCosts();
    double costs =
        direct.share().errorCorrection()
            + (finite.verification() + finite.privacyAmplification()) / (double) direct.n();
    return new CrossCheck(
        direct,
        found.stream()
            .map(one -> new Round(RateModel.roundDown(one.lower() - costs), one.upper() - costs))
            .toList(),
        failure(direct, found, costs));
  }

  private static String failure(RateResult direct, List<CuttingPlanes.Bounds> found, double costs) {
    if (found.isEmpty() || !found.get(found.size() - 1).meet()) {
      return "the LP did not converge in "
          + found.size()
          + " rounds; it is meant for points near the optimum";
    }
    double lower = found.get(found.size() - 1).lower();
    double entropy = direct.attack().entropy();
    return entropy - lower > AGREEMENT || lower - entropy > SOLVER_TOLERANCE
        ? "the LP did not converge to the direct solver's rate: it gives %s, against %s"
            .formatted(lower - costs, direct.rate())
        : "";
  }

  public Round last() {
    return rounds.get(rounds.size() - 1);
  }

  /** Returns the key length that the LP's lower bound would give. */
  public long keyLength() {
    return direct.keyLengthAt(last().lower());
  }
}
