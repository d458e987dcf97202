package keyrate.curve;

import java.util.List;
import java.util.Optional;
import keyrate.curve.Step.Op;
import keyrate.entropy.Tangent;
import keyrate.numerics.Logs;

/** One line of a curve as a function of Q, at one α. It is thread-safe. */
final class Formula {
  private static final double MOST_ROUNDING = 1e-13;

  /** In a wider box, the rounding at the middle says little about that at the edge. */
  private static final double NEAR = 1e-6;

  private static final Interval CHANCES = new Interval(0, 1);
  private static final Interval FROM_ZERO = new Interval(0, Double.POSITIVE_INFINITY);

  /**
   * What a formula can be in an interval of Q, wherever it has a value there.
   *
   * @param doubtful the first step that may have no value somewhere in the interval
   * @param outside whether that step has none anywhere in it
   */
  record Enclosure(Jet whole, Jet middle, Optional<Step> doubtful, boolean outside) {}

  private final Step[] steps;

  /** The value of each step that does not depend on Q. */
  private final Interval[] constants;

  private final double[] middles;
  private final Optional<Step> broken;

  /** Takes steps of which the last gives the result. */
  Formula(List<Step> steps, double alpha) {
    this.steps = steps.toArray(Step[]::new);
    this.constants = new Interval[steps.size()];
    this.middles = new double[steps.size()];
    Optional<Step> first = Optional.empty();
    for (int i = 0; i < constants.length; i++) {
      Step step = this.steps[i];
      constants[i] =
          step.op() == Op.ALPHA
              ? Interval.of(alpha)
              : step.usesQ() ? Interval.ZERO : constant(step);
      middles[i] = constants[i].middle();
      if (first.isEmpty() && !constants[i].isFinite()) {
        first = Optional.of(step);
      }
    }
    this.broken = first;
  }

  private Interval constant(Step step) {
    if (step.op() == Op.NUMBER) {
      return step.number();
    }
    Interval given = constants[step.first()];
    Interval a = given.within(domain(step));
    Interval b = constants[step.second()];
    return misses(given, domain(step))
        ? Interval.ALL
        : switch (step.op()) {
          case ADD -> a.plus(b);
          case SUBTRACT -> a.minus(b);
          case MULTIPLY -> a.times(b);
          case DIVIDE -> a.over(b);
          case POWER -> a.pow(b);
          default -> apply(step, Jet.constant(a), Jet.constant(b)).value();
        };
  }

  /**
   * Returns what a step's first value must lie in. Rounding can push a value out of it, so that is
   * clipped.
   */
  private Interval domain(Step step) {
    boolean fractional =
        step.op() == Op.POWER
            && (steps[step.second()].usesQ() || !constants[step.second()].isWhole());
    return step.op() == Op.ENTROPY
        ? CHANCES
        : fractional || step.op() == Op.LN ? FROM_ZERO : Interval.ALL;
  }

  private static boolean misses(Interval value, Interval domain) {
    return value.high() < domain.low() || value.low() > domain.high();
  }

  int size() {
    return steps.length;
  }

  /** Returns the first step that has no value at this α, whatever Q is. */
  Optional<Step> broken() {
    return broken;
  }

  /** Returns the value of a formula that does not depend on Q. */
  Interval value() {
    return constants[constants.length - 1];
  }

  /** Returns the value and the slope in plain doubles. They guide a search, and prove nothing. */
  Tangent tangentAt(double q) {
    double[] values = middles.clone();
    double[] slopes = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      if (!step.usesQ()) {
        continue;
      }
      double a = values[step.first()];
      double b = values[step.second()];
      double da = slopes[step.first()];
      double db = slopes[step.second()];
      double value =
          switch (step.op()) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a < 0 && b != Math.rint(b) ? 0 : a, b);
            case NEGATE -> -a;
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case ENTROPY -> Logs.binaryEntropy(a);
            case Q, NUMBER, ALPHA -> q;
          };
      values[i] = value;
      slopes[i] =
          switch (step.op()) {
            case ADD -> da + db;
            case SUBTRACT -> da - db;
            case MULTIPLY -> da * b + a * db;
            case DIVIDE -> (da - value * db) / b;
            case POWER ->
                (a == 0 ? b * Math.pow(0, b - 1) : b * value / a) * da
                    + (db == 0 ? 0 : value * Math.log(a) * db);
            case NEGATE -> -da;
            case EXP -> value * da;
            case LN -> da / a;
            case ENTROPY -> Logs.log2((1 - a) / a) * da;
            case Q, NUMBER, ALPHA -> 1;
          };
    }
    // At a corner any slope will do, since no line is trusted.
    double slope = slopes[steps.length - 1];
    return new Tangent(
        q,
        broken.isPresent() ? Double.NaN : values[steps.length - 1],
        Double.isFinite(slope) ? slope : 0);
  }

  /** Encloses the formula over an interval of Q, and at its middle. */
  Enclosure over(Interval box) {
    Jet[] whole = new Jet[steps.length];
    Jet[] middle = new Jet[steps.length];
    Interval centre = Interval.of(box.middle());
    Interval offset = box.minus(centre);
    Optional<Step> doubtful = Optional.empty();
    boolean outside = false;
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      if (!step.usesQ() || step.op() == Op.Q) {
        whole[i] =
            step.usesQ() ? new Jet(box, Interval.ONE, Interval.ZERO) : Jet.constant(constants[i]);
        middle[i] = step.usesQ() ? new Jet(centre, Interval.ONE, Interval.ZERO) : whole[i];
        continue;
      }
      middle[i] = clipped(step, middle);
      Jet wide = clipped(step, whole);
      // By the mean value theorem. Without this, Q − Q would be as wide as Q.
      whole[i] =
          new Jet(
              wide.value().within(middle[i].value().plus(wide.slope().times(offset))),
              wide.slope(),
              wide.bend());
      Interval given = whole[step.first()].value();
      // A value that only touches the edge of its domain crosses it by no more than its rounding.
      double rounding =
          box.width() > NEAR
              ? 0
              : Math.min(MOST_ROUNDING, 8 * middle[step.first()].value().width());
      boolean inside =
          isInside(given, domain(step).plus(new Interval(-rounding, rounding)))
              && !misses(middle[step.first()].value(), domain(step));
      if (doubtful.isEmpty() && !(whole[i].value().isFinite() && inside)) {
        doubtful = Optional.of(step);
        outside = misses(given, domain(step));
      }
    }
    return new Enclosure(whole[steps.length - 1], middle[steps.length - 1], doubtful, outside);
  }

  private static boolean isInside(Interval value, Interval domain) {
    return value.low() >= domain.low() && value.high() <= domain.high();
  }

  private Jet clipped(Step step, Jet[] earlier) {
    Jet first = earlier[step.first()];
    Interval domain = domain(step);
    return apply(
        step,
        isInside(first.value(), domain) ? first : Jet.rough(first.value().within(domain)),
        earlier[step.second()]);
  }

  private Jet apply(Step step, Jet a, Jet b) {
    return switch (step.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negated());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> steps[step.second()].usesQ() ? b.times(a.log()).exp() : a.pow(b.value());
      case NEGATE -> a.negated();
      case EXP -> a.exp();
      case LN -> a.log();
      case ENTROPY -> a.entropy();
      case Q, NUMBER, ALPHA -> a;
    };
  }
}
