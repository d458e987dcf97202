package keyrate.rate;

import java.util.List;
import keyrate.entropy.OjAlgo;

/**
 * The outcome of the linear-programming route. It checks the direct solver and certifies nothing,
 * since the LP solver may break a constraint by about 1e-9.
 *
 * @param rounds the bounds on the rate after each solve
 * @param failure why the result cannot be used, or empty
 */
public record CrossCheck(RateResult direct, List<Round> rounds, String failure) {
  /** The best bounds on the rate so far. */
  public record Round(double lower, double upper) {}

  /** Solves the paper's programme at a {@code tangent} result's γ, α and tangents. */
  public static CrossCheck of(RateResult direct, Runnable checkpoint) {
    if (direct.isTight()) {
      throw new BadInputException("solver lp checks only method tangent, not tight");
    }
    OjAlgo.hush();
    return new CuttingPlanes(direct).run(checkpoint);
  }

  public Round last() {
    return rounds.get(rounds.size() - 1);
  }

  /** Returns the key length that the LP's lower bound would give. */
  public long keyLength() {
    return direct.keyLengthAt(last().lower());
  }
}
