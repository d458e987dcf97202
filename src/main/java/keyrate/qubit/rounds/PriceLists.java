package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.Logs;
import keyrate.rate.FiniteCosts;
import keyrate.support.Memo;

/**
 * The fixed list of tangents among which a finished run may choose. Each tangent sets what a raw
 * bit and a correct test earn, and what a wrong test costs. The proof is in docs/rounds.md.
 *
 * <p>ε is shared out over the whole list, so nothing between its entries may ever be tried.
 */
public final class PriceLists {
  /** The tangent points are P = 2^(−j/8), for j from 9 to 136. */
  private static final int FIRST_POINT = 9;

  private static final int POINTS = 128;

  /** The orders are Δα = 2^(−i/2), for i from 1 to 64. */
  private static final int ORDERS = 64;

  /** The share of each term's size by which a length is lowered, as a rate is in RateModel. */
  private static final double ROUNDING_MARGIN = 4e-13;

  private static final Memo<Bound, List<Order>> CURVES = new Memo<>(Bound.values().length);

  /** One bound at one Δα, with its tangent at each point of the list. */
  private record Order(int step, double deltaAlpha, double weight, List<Tangent> tangents) {}

  /**
   * One entry of the list, priced for a number of raw bits and of tests.
   *
   * @param flawless the key if no test is wrong and error correction sends nothing
   * @param error how many bits shorter each wrong test makes it
   */
  public record Prices(int pointStep, int orderStep, int hashBits, double flawless, double error) {
    public double point() {
      return pointAt(pointStep);
    }

    public double deltaAlpha() {
      return orderAt(orderStep);
    }

    double bits(long errors) {
      return flawless - (double) errors * error;
    }
  }

  private final long rawBits;
  private final long tests;
  private final List<Prices> entries = new ArrayList<>();

  public PriceLists(Bound bound, double epsilon, long rawBits, long tests) {
    this.rawBits = rawBits;
    this.tests = tests;
    double raw = (double) rawBits;
    double tested = (double) tests;
    // Coins would give exactly this many tests with a chance of at least one over the root.
    double root = Math.sqrt(8 * raw * tested / (raw + tested));
    double share = epsilon / (POINTS * ORDERS * root) * (1 - 1e-14);
    for (Order order : CURVES.get(bound, () -> orders(bound))) {
      int hashBits = FiniteCosts.hashBits(share, order.deltaAlpha());
      double costs = hashBits + FiniteCosts.of(share, order.deltaAlpha()).privacyAmplification();
      double nats = order.weight() / Logs.LN2;
      for (int j = 0; j < POINTS; j++) {
        Tangent tangent = order.tangents().get(j);
        double b = -tangent.slope() / nats * raw / tested;
        double risk = b * (1 - tangent.point());
        if (b >= 0 && risk < 1 - 1e-9) {
          double pass = nats * Logs.log1p(b * tangent.point());
          double fail = nats * Logs.log1p(-risk);
          double sum = raw * tangent.value() + tested * pass - costs;
          // As the risk nears 1, its rounding error grows in the logarithm.
          double doubt = ROUNDING_MARGIN * nats * risk / (1 - risk);
          entries.add(
              new Prices(
                  FIRST_POINT + j,
                  order.step(),
                  hashBits,
                  sum - ROUNDING_MARGIN * (raw + tested * pass + costs),
                  pass - fail + doubt));
        }
      }
    }
  }

  private static double pointAt(int step) {
    return StrictMath.pow(2, -step / 8.0);
  }

  private static double orderAt(int step) {
    return StrictMath.pow(2, -step / 2.0);
  }

  private static List<Order> orders(Bound bound) {
    double[] points =
        IntStream.range(0, POINTS).mapToDouble(j -> pointAt(FIRST_POINT + j)).toArray();
    List<Order> orders = new ArrayList<>();
    for (int step = 1; step <= ORDERS; step++) {
      EntropyCurve curve = bound.curve(orderAt(step));
      orders.add(
          new Order(
              step,
              orderAt(step),
              curve.weight(),
              Arrays.stream(points).mapToObj(curve::tangentAt).toList()));
    }
    return orders;
  }

  /**
   * Returns the longest key that any entry gives. The length has several peaks, so all are tried.
   */
  public SampleKey key(long errors, long ecBits) {
    Prices best = null;
    for (Prices entry : entries) {
      best = best == null || entry.bits(errors) > best.bits(errors) ? entry : best;
    }
    long length = best == null ? 0 : Math.max(0, (long) Math.max(0, best.bits(errors)) - ecBits);
    return new SampleKey(
        new Sample(rawBits, tests, errors),
        ecBits,
        length,
        Optional.ofNullable(length > 0 ? best : null));
  }
}
