package keyrate.qubit.figure;

import keyrate.figure.Axis;
import keyrate.figure.kit.Axes;
import keyrate.figure.meaning.Quantity;
import keyrate.figure.meaning.Quantity.Kind;
import keyrate.rate.Parameter;

/** The axes that several figures of the qubit protocols have. */
public final class QubitAxes {
  /** An error rate that Eve may choose. */
  public static final Quantity Q = Quantity.of("Q").as(Kind.WITHIN_VIEW);

  public static final Quantity TANGENTS = Quantity.of(Parameter.TANGENTS).as(Kind.COUNT);
  public static final Quantity GRID = Quantity.of(Parameter.GRID).as(Kind.COUNT);

  /** Test errors come from simulated runs, so they also depend on the channel and the seed. */
  public static final Quantity TEST_ERRORS = Quantity.of("test_errors").as(Kind.COUNT);

  private QubitAxes() {}

  public static Axis rounds(double min, double max) {
    return Axes.log(Quantity.of(Parameter.N), "Rounds n", min, max);
  }

  public static Axis rate(double min, double max) {
    return Axes.linear(Quantity.RATE, "Rate (bits/round)", min, max);
  }

  /** Returns a rate axis from 0 to just above the highest rate, in steps that seldom change. */
  public static Axis rateUpTo(double highest) {
    double step =
        highest > 0.1 || highest <= 0 ? 0.1 : Math.pow(10, Math.floor(Math.log10(highest)));
    double max = Math.ceil(Math.max(highest * 1.12, step / 2) / step) * step;
    return rate(-0.03 * max, max);
  }

  public static Axis errorRate(double min, double max) {
    return Axes.linear(Q, "Error rate Q", min, max);
  }

  public static Axis entropy(double min) {
    return entropy(min, 1);
  }

  /** Returns an axis up to the most bits that a round can give. */
  public static Axis entropy(double min, double most) {
    return Axes.linear(
        Quantity.of("entropy"), "Eve’s uncertainty (bits)", min, Math.max(min + 0.1, 1.02 * most));
  }

  public static Axis gamma(double min, double max) {
    return Axes.log(Quantity.of(Parameter.GAMMA), "Test probability γ", min, max);
  }

  public static Axis deltaAlpha(double min, double max) {
    return Axes.log(Quantity.of(Parameter.DELTA_ALPHA), "Δα = α − 1", min, max);
  }
}
