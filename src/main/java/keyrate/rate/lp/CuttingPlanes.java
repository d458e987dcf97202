package keyrate.rate.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import keyrate.entropy.Tangent;
import keyrate.numerics.Logs;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * The paper's programme in q and Q as a cutting-plane LP, without the reduction to one variable.
 *
 * <p>The divergence is a sum of three terms q·ln(q/ν) − q + ν. Each gets a variable that lies above
 * its tangents q·ln r + (1−r)·ν, and each round adds the tangent at the current r = q/ν. The LP's
 * value is a lower bound, and the true objective at its point is an upper one. Frequencies are in
 * units of γ and the terms in bits per round, so the solver's tolerance is one on the rate.
 */
public final class CuttingPlanes {
  private static final double GAP = 1e-7;

  private static final int MOST_ROUNDS = 60;
  private static final double SMALLEST_RATIO = 1e-12;
  private static final double LARGEST_RATIO = 1e3;

  private static final int MATCH = 0;
  private static final int ERROR = 1;
  private static final int Q = 2;
  private static final int ENVELOPE = 3;
  private static final int TERMS = 4;

  /** The constraint Σ factor·variable ≥ floor. */
  private record Cut(Map<Integer, Double> factors, double floor) {}

  /**
   * Eve's problem at one γ and α. The entropy of a round counts with the weight, and the divergence
   * with the price.
   *
   * @param inside moves a Q to where tangents may touch
   */
  public record Problem(
      List<Tangent> tangents,
      double gamma,
      double weight,
      double price,
      double threshold,
      double top,
      DoubleUnaryOperator inside) {}

  /** The best bounds on Eve's minimum after one solve. */
  public record Bounds(double lower, double upper) {
    public boolean meet() {
      return upper - lower <= GAP;
    }
  }

  private final Problem eve;
  private final double gamma;
  private final double weight;
  private final Set<Cut> cuts = new LinkedHashSet<>();

  public CuttingPlanes(Problem problem) {
    this.eve = problem;
    this.gamma = problem.gamma();
    this.weight = problem.weight();
  }

  /** Adds cuts until the bounds meet, or the solver gives up. */
  public List<Bounds> run(Runnable checkpoint) {
    cuts.add(new Cut(Map.of(MATCH, -1.0, ERROR, -1.0), -(1 - weight) / gamma));
    cutEnvelope(eve.threshold());
    List<Bounds> rounds = new ArrayList<>();
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    while (upper - lower > GAP && rounds.size() < MOST_ROUNDS) {
      checkpoint.run();
      Optimisation.Result solution = model().minimise();
      if (!solution.getState().isOptimal() || !Double.isFinite(solution.getValue())) {
        break;
      }
      lower = Math.max(lower, solution.getValue());
      upper = Math.min(upper, cutAt(solution));
      rounds.add(new Bounds(lower, upper));
    }
    return rounds;
  }

  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    // The cap makes a degenerate programme fail instead of cycling.
    model.options.iterations_abort = 5000;
    model.addVariable().lower(0);
    model.addVariable().lower(0).upper(eve.threshold());
    model.addVariable().lower(0).upper(eve.top());
    model.addVariable().weight(weight);
    for (int term = 0; term < 3; term++) {
      model.addVariable().lower(0).weight(1);
    }
    for (Cut cut : cuts) {
      Expression row = model.addExpression().lower(cut.floor());
      new TreeMap<>(cut.factors())
          .forEach((variable, factor) -> row.set(variable.intValue(), factor.doubleValue()));
    }
    return model;
  }

  /** Makes the LP's point feasible, adds the cuts there, and returns the true objective. */
  private double cutAt(Optimisation.Result point) {
    double q = eve.inside().applyAsDouble(point.doubleValue(Q));
    double room = (1 - weight) / gamma;
    double error = Math.max(0, Math.min(point.doubleValue(ERROR), eve.threshold()));
    double match = Math.max(0, Math.min(point.doubleValue(MATCH), room - error));
    double generation = Math.max(0, 1 - gamma * (match + error));
    double scale = eve.price() * gamma;

    double r = ratio(match, 1 - q);
    cuts.add(
        new Cut(
            Map.of(TERMS, 1.0, MATCH, -scale * Math.log(r), Q, scale * (1 - r)), scale * (1 - r)));
    r = ratio(error, q);
    cuts.add(new Cut(Map.of(TERMS + 1, 1.0, ERROR, -scale * Math.log(r), Q, -scale * (1 - r)), 0));
    r = ratio(generation, 1 - gamma);
    double slope = scale * Math.log(r);
    cuts.add(
        new Cut(
            Map.of(TERMS + 2, 1.0, MATCH, slope, ERROR, slope),
            slope + eve.price() * (1 - gamma) * (Math.log(r) + (1 - r))));

    return weight * cutEnvelope(q)
        + scale * (term(match, 1 - q) + term(error, q))
        + eve.price() * term(generation, 1 - gamma);
  }

  /** Adds the highest tangent at Q, and returns its height. The others join only if they matter. */
  private double cutEnvelope(double q) {
    Tangent highest =
        Collections.max(eve.tangents(), Comparator.comparingDouble(tangent -> tangent.at(q)));
    cuts.add(new Cut(Map.of(ENVELOPE, 1.0, Q, -highest.slope()), highest.at(0)));
    return highest.at(q);
  }

  private static double ratio(double frequency, double probability) {
    return Math.max(SMALLEST_RATIO, Math.min(LARGEST_RATIO, frequency / probability));
  }

  private static double term(double frequency, double probability) {
    double excess = frequency - probability;
    return (frequency < 1e-15 * probability ? 0 : frequency * Logs.log1p(excess / probability))
        - excess;
  }
}
