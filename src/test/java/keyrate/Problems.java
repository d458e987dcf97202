package keyrate;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.Points;

/** Random problems over the whole allowed range, with extra weight on its ends. */
public final class Problems {
  private Problems() {}

  private static Bound bound(Random random) {
    List<Bound> bounds = List.of(Bound.values());
    return bounds.get(random.nextInt(bounds.size()));
  }

  public static double logUniform(Random random, double low, double high) {
    return Math.min(high, low * Math.pow(high / low, random.nextDouble()));
  }

  /** Returns a value in [low, below), which is at or near an end one time in four. */
  private static double anywhere(Random random, double low, double below) {
    return switch (random.nextInt(12)) {
      case 0 -> low;
      case 1 -> Math.nextDown(below);
      case 2 -> below * (1 - logUniform(random, 1e-15, 0.5));
      default -> logUniform(random, low, Math.nextDown(below));
    };
  }

  /** Returns a problem with γ and Δα given. */
  public static Parameters any(Random random) {
    Bound bound = bound(random);
    double threshold =
        switch (random.nextInt(8)) {
          case 0 -> 0;
          case 1 -> anywhere(random, 1e-305, 0.5);
          default -> anywhere(random, 1e-4, 0.5);
        };
    Parameters problem =
        Tables.problem(bound, anywhere(random, 10, 1e15 + 1))
            .at(anywhere(random, 1e-9, 1), anywhere(random, 1e-12, 1))
            .with(Parameter.METHOD, random.nextInt(3) == 0 ? Method.TIGHT : Method.TANGENT)
            .with(Parameter.TANGENTS, (long) anywhere(random, 2, 10_001))
            .with(Parameter.QBER, threshold)
            .with(Parameter.EPSILON, anywhere(random, 1e-100, 1))
            .with(Parameter.EC_EFFICIENCY, anywhere(random, 1, 10))
            .with(Parameter.EPS_PERP, anywhere(random, 1e-12, 0.5));
    if (random.nextInt(8) == 0) {
      problem =
          problem.with(Parameter.EC_BITS, (long) (random.nextDouble() * problem.get(Parameter.N)));
    }
    return switch (random.nextInt(4)) {
      case 0 -> problem.with(Parameter.PLACEMENT, Placement.ADAPTIVE);
      case 1 ->
          problem.with(
              Parameter.POINTS,
              new Points(
                  Stream.generate(() -> point(random, bound))
                      .limit(1 + random.nextInt(6))
                      .toList()));
      default -> problem;
    };
  }

  public static double point(Random random, Bound bound) {
    return anywhere(random, random.nextInt(5) == 0 ? 1e-300 : 1e-3, bound.protocol().top());
  }

  /** Returns a problem such as a student would pose, with γ and Δα open. */
  public static Parameters realistic(Random random) {
    return Tables.problem(bound(random), logUniform(random, 100, random.nextBoolean() ? 1e5 : 1e15))
        .with(Parameter.METHOD, random.nextInt(4) == 0 ? Method.TIGHT : Method.TANGENT)
        .with(Parameter.PLACEMENT, random.nextInt(4) == 0 ? Placement.ADAPTIVE : Placement.UNIFORM)
        .with(Parameter.TANGENTS, (long) logUniform(random, 2, 1000))
        .with(Parameter.QBER, random.nextInt(8) == 0 ? 0 : logUniform(random, 1e-3, 0.12))
        .with(Parameter.EPSILON, logUniform(random, 1e-20, 0.1))
        .with(Parameter.EPS_PERP, logUniform(random, 1e-6, 0.49));
  }
}
