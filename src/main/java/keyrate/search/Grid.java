package keyrate.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.TestShare;

/**
 * The paper's grid: γ from 1 down to 10^−2.5, and Δα from 10^−2/√n to 10^2/√n, in N logarithmic
 * steps each. Cells with γ = 1 or α ≥ 2 lie outside the theorem and are left out. A parameter that
 * is given has only its own value.
 */
final class Grid {
  private final double[] gammas;
  private final double[] deltas;

  private Grid(double[] gammas, double[] deltas) {
    this.gammas = gammas;
    this.deltas = deltas;
  }

  static Grid of(Parameters parameters) {
    int size = parameters.get(Parameter.GRID).intValue();
    double root = Math.sqrt(parameters.get(Parameter.N).doubleValue());
    double least = parameters.round().leastOrder();
    return new Grid(
        axis(parameters.find(Parameter.GAMMA), size, 0, i -> Math.pow(10, -2.5 * i / (size - 1))),
        axis(
            parameters.find(Parameter.DELTA_ALPHA),
            size,
            least,
            j -> Math.pow(10, -2 + 4.0 * j / (size - 1)) / root));
  }

  private static double[] axis(
      Optional<Double> given, int size, double least, IntToDoubleFunction value) {
    return given
        .map(held -> new double[] {held})
        .orElseGet(
            () ->
                IntStream.range(0, size)
                    .mapToDouble(value)
                    .filter(x -> x >= least && x < 1)
                    .toArray());
  }

  /** Returns the part of the grid, {@code side} cells each way, that is nearest to a point. */
  Grid near(Candidate cell, int side) {
    return new Grid(nearest(gammas, cell.gamma(), side), nearest(deltas, cell.deltaAlpha(), side));
  }

  private static double[] nearest(double[] axis, double value, int count) {
    int middle = 0;
    for (int i = 1; i < axis.length; i++) {
      middle = Math.abs(axis[i] - value) < Math.abs(axis[middle] - value) ? i : middle;
    }
    return Arrays.copyOfRange(
        axis, Math.max(0, middle - count / 2), Math.min(axis.length, middle + count / 2 + 1));
  }

  /** Returns the cell of the highest merit. Memory grows with the side, not with the area. */
  Candidate best(RateModel model, Work work) {
    TestShare[] shares = new TestShare[gammas.length];
    Arrays.setAll(shares, i -> model.share(gammas[i]));
    Candidate[] columns = new Candidate[deltas.length];
    work.forEach(deltas.length, j -> columns[j] = bestOfColumn(model, shares, deltas[j]));
    return Arrays.stream(columns).reduce(Candidate::orWorthier).orElseThrow();
  }

  private static Candidate bestOfColumn(RateModel model, TestShare[] shares, double deltaAlpha) {
    double[] rates = model.column(deltaAlpha).rates(shares);
    int best = 0;
    double bestMerit = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      double merit = Candidate.merit(shares[i].gamma(), rates[i]);
      if (merit > bestMerit) {
        best = i;
        bestMerit = merit;
      }
    }
    return new Candidate(shares[best].gamma(), deltaAlpha, rates[best]);
  }

  boolean isOnEdge(Candidate cell, Parameters parameters) {
    return (!parameters.has(Parameter.GAMMA) && isEnd(gammas, cell.gamma()))
        || (!parameters.has(Parameter.DELTA_ALPHA) && isEnd(deltas, cell.deltaAlpha()));
  }

  private static boolean isEnd(double[] axis, double value) {
    return value == axis[0] || value == axis[axis.length - 1];
  }
}
