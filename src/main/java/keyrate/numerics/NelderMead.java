package keyrate.numerics;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's search, for a cheap function with kinks. */
public final class NelderMead {
  private static final int TRIED_STARTS = 2;
  private static final int MOST_STEPS = 600;

  private NelderMead() {}

  /**
   * Climbs from the best few of some starts. Each climb is repeated once, since a simplex can
   * collapse.
   */
  public static double[] maximise(
      ToDoubleFunction<double[]> function, List<double[]> starts, Runnable checkpoint) {
    return starts.stream()
        .map(start -> new PointValuePair(start, function.applyAsDouble(start)))
        .sorted(Comparator.comparing(PointValuePair::getValue).reversed())
        .limit(TRIED_STARTS)
        .map(
            start ->
                start.getPoint().length == 0
                    ? start
                    : climb(function, climb(function, start, checkpoint), checkpoint))
        .max(Comparator.comparing(PointValuePair::getValue))
        .orElseThrow()
        .getPoint();
  }

  private static PointValuePair climb(
      ToDoubleFunction<double[]> function, PointValuePair start, Runnable checkpoint) {
    checkpoint.run();
    return new SimplexOptimizer(new SimpleValueChecker(0, 1e-6, MOST_STEPS))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(function::applyAsDouble),
            GoalType.MAXIMIZE,
            new InitialGuess(start.getPoint()),
            new NelderMeadSimplex(start.getPoint().length, 0.7));
  }
}
