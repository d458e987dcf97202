package keyrate.figure.qubit;

import java.util.List;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.Point;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.PowerFit;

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
   * that bound.
   */
  public static List<Value> best(Bound bound) {
    return switch (bound) {
      case ORIGINAL ->
          List.of(
              cell(1e3, 17, 69, 0.0099339912),
              cell(1e4, 32, 64, 0.3760335982),
              cell(1e5, 47, 60, 0.5271409641),
              cell(1e6, 61, 56, 0.5922915230),
              cell(1e7, 75, 52, 0.6212351787),
              cell(1e8, 88, 49, 0.6341557398));
      case IMPROVED ->
          List.of(
              cell(1e3, 17, 75, 0.0768543679),
              cell(1e4, 32, 65, 0.3826174554),
              cell(1e5, 47, 60, 0.5278223898),
              cell(1e6, 61, 56, 0.5923587274),
              cell(1e7, 75, 52, 0.6212413754),
              cell(1e8, 89, 48, 0.6341610868));
      case PETZ ->
          List.of(
              cell(1e3, 19, 72, 0.1248704136),
              cell(1e4, 35, 65, 0.4489181499),
              cell(1e5, 50, 61, 0.5872622061),
              cell(1e6, 65, 57, 0.6459417064),
              cell(1e7, 78, 53, 0.6715949176),
              cell(1e8, 92, 50, 0.6831873439));
      case SANDWICHED_DOWN ->
          List.of(
              cell(1e3, 19, 72, 0.1244557487),
              cell(1e4, 35, 65, 0.4488993027),
              cell(1e5, 50, 61, 0.5872613999),
              cell(1e6, 65, 57, 0.6459416550),
              cell(1e7, 79, 53, 0.6716053661),
              cell(1e8, 91, 50, 0.6831827032));
      case ANSATZ ->
          List.of(
              cell(1e3, 19, 73, 0.1255062821),
              cell(1e4, 35, 65, 0.4488489071),
              cell(1e5, 50, 61, 0.5872568618),
              cell(1e6, 65, 57, 0.6459415135),
              cell(1e7, 79, 53, 0.6716053540),
              cell(1e8, 91, 50, 0.6831827024));
      default -> List.of();
    };
  }

  private static Value cell(double n, int i, int j, double rate) {
    return new Value(
        n, Math.pow(10, -2.5 * i / 99), Math.pow(10, -2 + 4.0 * j / 99) / Math.sqrt(n), rate);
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
