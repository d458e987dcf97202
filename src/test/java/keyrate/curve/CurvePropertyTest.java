package keyrate.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.numerics.LogScale;
import keyrate.rate.FiniteCosts;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.junit.jupiter.api.Test;

/**
 * Random curves, many with dents, never give more than their minimum, which is worked out here in
 * 40 digits.
 */
class CurvePropertyTest {
  private static final DfpField DIGITS = new DfpField(40);

  private record Dent(double depth, double place, double width) {}

  private record Case(int levels, double tilt, List<Dent> dents) {
    String text() {
      return "d = %s\nH = log2(d) - log2((1-Q)^beta + (d-1)^(1-beta) * Q^beta) / (1-beta) + %s*Q"
              .formatted(levels, tilt)
          + dents.stream()
              .map(one -> " - %s*exp(-((Q - %s)/%s)^2)".formatted(one.depth, one.place, one.width))
              .collect(Collectors.joining())
          + "\nleak = 0";
    }

    Dfp entropy(Dfp q, Dfp alpha) {
      Dfp one = DIGITS.getOne();
      Dfp beta = alpha.divide(alpha.multiply(2).subtract(one));
      Dfp rest = one.subtract(beta);
      Dfp sum =
          power(one.subtract(q), beta)
              .add(power(DIGITS.newDfp(levels - 1), rest).multiply(power(q, beta)));
      Dfp bits =
          DIGITS
              .newDfp(levels)
              .log()
              .subtract(sum.log().divide(rest))
              .divide(DIGITS.getLn2())
              .add(q.multiply(typed(tilt)));
      for (Dent dent : dents) {
        Dfp away = q.subtract(typed(dent.place)).divide(typed(dent.width));
        bits =
            away.abs().toDouble() > 20
                ? bits
                : bits.subtract(away.multiply(away).negate().exp().multiply(typed(dent.depth)));
      }
      return bits;
    }
  }

  private static Dfp power(Dfp base, Dfp exponent) {
    return base.log().multiply(exponent).exp();
  }

  private static Dfp typed(double value) {
    return DIGITS.newDfp(BigDecimal.valueOf(value).toPlainString());
  }

  private static Dfp exact(double value) {
    return DIGITS.newDfp(new BigDecimal(value, new MathContext(36)).toPlainString());
  }

  private static double spread(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  @Test
  void rateNeverExceedsTheMinimum() {
    Random random = new Random(2030);
    int lowered = 0;
    for (int i = 0; i < 300; i++) {
      double threshold = spread(random, 0.003, 0.1);
      List<Dent> dents =
          Stream.generate(
                  () ->
                      new Dent(
                          spread(random, 1e-6, 0.5) * (random.nextInt(4) == 0 ? -1 : 1),
                          threshold * spread(random, 0.3, 4),
                          spread(random, 1e-7, 0.03)))
              .limit(random.nextInt(4))
              .toList();
      Case curve =
          new Case(
              2 + random.nextInt(7), random.nextInt(3) == 0 ? 8 * random.nextDouble() : 0, dents);
      String settings =
          "n=%s gamma=%s delta_alpha=%s qber=%s tangents=%s placement=%s"
              .formatted(
                  Math.round(spread(random, 1e3, 1e12)),
                  spread(random, 1e-3, 0.5),
                  spread(random, 1e-6, 0.5),
                  threshold,
                  2 + random.nextInt(200),
                  random.nextBoolean() ? "uniform" : "adaptive");
      RateResult result = Keyrate.rate(Keyrate.parameters(settings, curve.text()));
      double most = ceiling(curve, result);
      assertThat(result.rate()).as("%s%n%s", settings, curve.text()).isLessThanOrEqualTo(most);
      if (dents.isEmpty()
          && result.parameters().get(Parameter.TANGENTS) > 50
          && settings.endsWith("adaptive")) {
        assertThat(result.rate()).as("%s%n%s", settings, curve.text()).isGreaterThan(most - 1e-6);
      }
      lowered += result.lowering().orElseThrow().cuts() ? 1 : 0;
    }
    assertThat(lowered).isBetween(50, 250);
  }

  /**
   * Any Q bounds the minimum from above. Doubles find the best in each dent and elsewhere, and the
   * digits judge them.
   */
  private static double ceiling(Case curve, RateResult result) {
    DoubleUnaryOperator depth = q -> -result.tradeOff(q, result.curve().tangentAt(q).value()).sum();
    DoubleStream inDents =
        curve.dents.stream()
            .mapToDouble(
                one ->
                    LogScale.peak(
                        depth,
                        Math.max(1e-12, one.place - 3 * one.width),
                        one.place + 3 * one.width,
                        200));
    double entropy =
        DoubleStream.concat(inDents, DoubleStream.of(LogScale.peak(depth, 1e-12, 0.999, 3000)))
            .map(q -> objective(curve, result, q))
            .min()
            .orElseThrow();
    FiniteCosts costs = FiniteCosts.of(1e-10, (1 + result.deltaAlpha()) - 1);
    return entropy - (costs.verification() + costs.privacyAmplification()) / (double) result.n();
  }

  private static double objective(Case curve, RateResult result, double errorRate) {
    Dfp one = DIGITS.getOne();
    Dfp alpha = exact(1 + result.deltaAlpha());
    Dfp seen = exact(result.gamma()).multiply(exact(result.parameters().get(Parameter.QBER)));
    Dfp caused = exact(result.gamma()).multiply(exact(errorRate));
    Dfp nats =
        seen.multiply(seen.divide(caused).log())
            .add(
                one.subtract(seen).multiply(one.subtract(seen).divide(one.subtract(caused)).log()));
    Dfp penalty =
        caused.greaterThan(seen)
            ? nats.divide(DIGITS.getLn2()).multiply(alpha).divide(alpha.subtract(one))
            : DIGITS.getZero();
    return curve
        .entropy(exact(errorRate), alpha)
        .multiply(exact(result.share().generationShare()))
        .add(penalty)
        .toDouble();
  }
}
