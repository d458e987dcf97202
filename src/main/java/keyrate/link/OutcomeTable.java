package keyrate.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One number for each counted outcome: a chance, a count or a price. There is a row for each
 * intensity, in the order signal, decoy, vacuum, and it holds key, pass and fail.
 */
public final class OutcomeTable {
  public static final List<String> INTENSITIES = List.of("signal", "decoy", "vacuum");
  public static final List<String> OUTCOMES = List.of("key", "pass", "fail");

  public static final int KEY = 0;
  public static final int PASS = 1;
  public static final int FAIL = 2;

  /** All the key entries come first, then those for pass, and then those for fail. */
  public final double[] flat;

  public OutcomeTable(double[] flat) {
    this.flat = flat;
  }

  public static OutcomeTable of(List<List<Double>> rows) {
    return new OutcomeTable(
        IntStream.range(0, 3 * rows.size())
            .mapToDouble(c -> rows.get(c % rows.size()).get(c / rows.size()))
            .toArray());
  }

  /**
   * Returns the chance of each intensity that a link sends. With decoys, both its shares must be
   * given.
   */
  public static List<Double> sharesOf(Link link) {
    if (link.source() != Source.DECOY) {
      return List.of(1.0);
    }
    double[] shares =
        Settings.shares(link.get(LinkParameters.P_SIGNAL), link.get(LinkParameters.P_DECOY));
    return Arrays.stream(shares).boxed().toList();
  }

  public static int intensitiesOf(Link link) {
    return sharesOf(link).size();
  }

  public int intensities() {
    return flat.length / 3;
  }

  public List<List<Double>> rows() {
    return IntStream.range(0, intensities())
        .mapToObj(k -> List.of(get(KEY, k), get(PASS, k), get(FAIL, k)))
        .toList();
  }

  public double get(int outcome, int intensity) {
    return flat[outcome * intensities() + intensity];
  }

  public double sum(int outcome) {
    double sum = 0;
    for (int k = 0; k < intensities(); k++) {
      sum += get(outcome, k);
    }
    return sum;
  }

  /** Returns the sum over all key outcomes. */
  public double keyClicks() {
    return sum(KEY);
  }

  public double total() {
    return sum(KEY) + sum(PASS) + sum(FAIL);
  }

  /**
   * Returns the share of errors among the tests, pooled over the intensities; 0 if there are none.
   */
  public double errorRate() {
    return sum(FAIL) == 0 ? 0 : sum(FAIL) / (sum(PASS) + sum(FAIL));
  }

  public OutcomeTable times(double factor) {
    double[] scaled = flat.clone();
    for (int c = 0; c < scaled.length; c++) {
      scaled[c] *= factor;
    }
    return new OutcomeTable(scaled);
  }
}
