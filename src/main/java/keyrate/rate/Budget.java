package keyrate.rate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import keyrate.curve.Lowering;

/**
 * Where a round's bits go. The most that a round can give, which is one bit unless the curve is the
 * user's own, minus the steps is the rate, up to its rounding margin.
 */
public final class Budget {
  /** The steps, in the order in which they are taken. */
  public enum Step {
    TEST_ROUNDS,
    EVE_KNOWLEDGE,
    STATISTICS,
    ROUND_COUNT,
    TANGENT_GAP,
    ERROR_CORRECTION,
    VERIFICATION,
    PRIVACY_AMPLIFICATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Step, Double> sizes = new EnumMap<>(Step.class);

  private Budget() {}

  static Budget of(RateResult result) {
    EveProblem eve = result.eve();
    double gamma = result.gamma();
    double proved = result.attack().entropy();
    double ideal = (1 - gamma) * eve.round().assured(eve.threshold());
    double most = eve.round().most();
    List<Double> likely =
        Stream.concat(
                Stream.of(result.attack().errorRate()),
                result.lowering().filter(Lowering::cuts).map(Lowering::where).stream())
            .toList();
    double counted = proved;
    double uncounted = proved;
    if (!result.isTight()) {
      // The true minima cannot be below the proved one, but rounding could put them there.
      counted = Math.max(proved, eve.againstCurve(eve.objective(result.share()), likely));
      uncounted = Math.max(counted, eve.againstCurve(eve.objective(gamma, 1 - gamma), likely));
    }
    Budget budget = new Budget();
    budget.sizes.put(Step.TEST_ROUNDS, gamma * most + result.testCost());
    budget.sizes.put(Step.EVE_KNOWLEDGE, (1 - gamma) * most - ideal);
    budget.sizes.put(Step.STATISTICS, ideal - uncounted);
    budget.sizes.put(Step.ROUND_COUNT, uncounted - counted);
    budget.sizes.put(Step.TANGENT_GAP, counted - proved);
    budget.sizes.put(Step.ERROR_CORRECTION, result.share().errorCorrection());
    budget.sizes.put(Step.VERIFICATION, result.finiteCosts().verification() / (double) result.n());
    budget.sizes.put(
        Step.PRIVACY_AMPLIFICATION,
        result.finiteCosts().privacyAmplification() / (double) result.n());
    return budget;
  }

  /** Returns the size of a step in bits per round. */
  public double size(Step step) {
    return Objects.requireNonNull(sizes.get(step));
  }

  public Step largest() {
    return Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
