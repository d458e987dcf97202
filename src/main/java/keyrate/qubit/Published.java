package keyrate.qubit;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.Point;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.PowerFit;
import keyrate.support.Resources;

/**
 * Figures quoted from Goh and Tan's paper and from their result tables
 * (github.com/HackoAwesome/BB84keyrate). They are only ever shown for comparison.
 */
public final class Published {
  /** The n of the paper's plots. */
  public static final List<Double> ROUNDS = List.of(1e3, 1e4, 1e5, 1e6, 1e7, 1e8);

  /** Their rates against the tangent count, for {@code original} at n = 1e8 on a 40×40 grid. */
  public static final List<Point> BY_TANGENTS =
      List.of(new Point(10, 0.5620208), new Point(100, 0.6341640));

  /** A published rate, and the γ and Δα at which it was found. */
  public record Value(double n, double gamma, double deltaAlpha, double rate) {
    public Parameters problem(Parameters settings) {
      return settings.open().with(Parameter.N, (long) n).at(gamma, deltaAlpha);
    }
  }

  /** Arqand, Hahn and Tan's heuristic rates for {@code original}, as Goh and Tan give them. */
  public static final List<Value> HEURISTIC =
      List.of(
          heuristic(1e3, -0.4, -0.7, 0.0302146),
          heuristic(1e4, -0.8, -1.4, 0.383833),
          heuristic(1e5, -1.2, -2.1, 0.52904),
          heuristic(1e6, -1.5, -2.7, 0.592656),
          heuristic(1e7, -1.9, -3.4, 0.621459),
          heuristic(1e8, -2.2, -4, 0.634525));

  private Published() {}

  /**
   * Returns their best cells of the 100×100 grid with 100 tangents, one for each n, if they have
   * that bound. published.tsv gives each as its row, its column and its rate.
   */
  public static List<Value> best(Bound bound) {
    return Resources.table(Published.class, "published.tsv").stream()
        .filter(row -> row.get(0).equals(bound.toString()))
        .flatMap(
            row ->
                IntStream.range(1, row.size()).mapToObj(i -> cell(ROUNDS.get(i - 1), row.get(i))))
        .toList();
  }

  private static Value cell(double n, String text) {
    double[] cell = Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    double delta = Math.pow(10, -2 + 4.0 * cell[1] / 99) / Math.sqrt(n);
    return new Value(n, Math.pow(10, -2.5 * cell[0] / 99), delta, cell[2]);
  }

  private static Value heuristic(double n, double logGamma, double logDelta, double rate) {
    return new Value(n, Math.pow(10, logGamma), Math.pow(10, logDelta), rate);
  }

  /** Returns whether the threshold, ε, ξ and ε⊥ are the paper's, which are also our defaults. */
  public static boolean hasSettingsOf(Parameters parameters) {
    return Stream.of(Parameter.QBER, Parameter.EPSILON, Parameter.EC_EFFICIENCY, Parameter.EPS_PERP)
        .allMatch(setting -> parameters.get(setting).equals(Parameters.DEFAULTS.get(setting)));
  }

  public static PowerFit fit(Protocol protocol, Parameter<Double> fitted) {
    boolean gamma = fitted == Parameter.GAMMA;
    return switch (protocol) {
      case BB84 ->
          gamma ? new PowerFit(-0.363, 0.645, 0.9997) : new PowerFit(-0.705, 1.527, 0.9965);
      case SIX_STATE ->
          gamma ? new PowerFit(-0.367, 0.593, 0.9988) : new PowerFit(-0.673, 1.363, 0.9988);
    };
  }
}
