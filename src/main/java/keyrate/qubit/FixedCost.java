package keyrate.qubit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import keyrate.curve.BuiltIn;
import keyrate.curve.RoundModel;
import keyrate.numerics.Bisection;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.CorrectionBits;
import keyrate.text.Prose;

/**
 * The rule for {@code ec_bits}. A fixed cost of error correction is sized for one run. Carried over
 * to another, it would certify a rate that no code can reach.
 */
public final class FixedCost {
  /** The parameters for which a fixed cost is sized. */
  public static final List<Parameter<?>> OF_THE_RUN =
      List.of(
          Parameter.N, Parameter.GAMMA, Parameter.QBER, Parameter.EC_EFFICIENCY, Parameter.CURVE);

  private FixedCost() {}

  /**
   * Applies a change. The cost is dropped if n, γ, T or ξ changes, unless the change sets a new
   * one.
   */
  public static Parameters change(Parameters before, UnaryOperator<Parameters> change) {
    if (!before.has(Parameter.EC_BITS)) {
      return change.apply(before);
    }
    Parameters after = change.apply(before.without(Parameter.EC_BITS));
    return after.has(Parameter.EC_BITS) || !moved(before, after).isEmpty()
        ? after
        : after.with(Parameter.EC_BITS, before.get(Parameter.EC_BITS));
  }

  /** Leaves γ and Δα to be optimised. A fixed cost is kept only if γ was not fixed either. */
  public static Parameters optimal(Parameters before) {
    return change(before, all -> all.without(Parameter.GAMMA, Parameter.DELTA_ALPHA));
  }

  /**
   * Returns the parameters of the run that changed. Setting n for the first time does not count,
   * since until then the cost belonged to no run.
   */
  private static List<Parameter<?>> moved(Parameters before, Parameters after) {
    return OF_THE_RUN.stream()
        .filter(one -> !before.find(one).equals(after.find(one)))
        .filter(
            one ->
                (one != Parameter.N && one != Parameter.CURVE)
                    || before.has(one)
                    || (one == Parameter.CURVE && before.has(Parameter.N)))
        .toList();
  }

  /** Returns the notice for a change that lost the cost. */
  public static Optional<String> dropped(Parameters before, Parameters after) {
    if (!before.has(Parameter.EC_BITS) || after.has(Parameter.EC_BITS)) {
      return Optional.empty();
    }
    List<String> moved = moved(before, after).stream().map(Parameter::key).toList();
    return Optional.of(
        "The fixed cost of error correction (ec_bits = "
            + before.get(Parameter.EC_BITS)
            + ") is dropped: "
            + (moved.isEmpty()
                ? "it does not fit this run"
                : "it was for a run with another " + Prose.list(moved))
            + ". The cost now follows from the code efficiency ξ.");
  }

  /**
   * Returns the largest error rate e that a fixed cost could correct: the root of n(1−γ)·h(e) =
   * {@code ec_bits}, which is Shannon's limit. Real codes stop short of it.
   *
   * @param used parameters with γ given
   */
  public static Optional<Double> correctable(Parameters used) {
    if (!used.has(Parameter.EC_BITS)) {
      return Optional.empty();
    }
    double rawBits = used.get(Parameter.N) * (1 - used.get(Parameter.GAMMA));
    double bits = used.get(Parameter.EC_BITS).doubleValue();
    RoundModel round = used.round();
    if (round instanceof BuiltIn) {
      return Optional.of(CorrectionBits.correctable(bits, rawBits));
    }
    // A typed leak may fall again, so the first Q at which the bits run out is sought in small
    // steps.
    double step = (round.to() - round.from()) / 1000;
    double enough =
        IntStream.range(0, 1000)
            .mapToDouble(i -> round.from() + i * step)
            .takeWhile(q -> round.leak(q) <= bits / rawBits)
            .max()
            .orElse(round.from());
    return Optional.of(
        enough
            + Bisection.last(more -> round.leak(enough + more) <= bits / rawBits, step, 50)
                .orElse(0));
  }

  /** Describes a fixed cost, if there is one, with the highest error rate that it can correct. */
  public static Optional<String> describe(Parameters used) {
    if (!used.has(Parameter.EC_BITS)) {
      return Optional.empty();
    }
    double most = correctable(used).orElseThrow();
    double threshold = used.get(Parameter.QBER);
    String bits = Prose.count(used.get(Parameter.EC_BITS), "bit");
    String end =
        most < threshold ? " (the threshold is " + Prose.percent(threshold, 3) + ")." : ".";
    String reach = "an ideal code can correct an error rate of at most " + Prose.percent(most, 3);
    return Optional.of("Error correction is fixed at " + bits + ", with which " + reach + end);
  }
}
