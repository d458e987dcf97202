package keyrate.qubit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.curve.Lowering;
import keyrate.curve.RoundModel;
import keyrate.entropy.Tangent;
import keyrate.figure.Numerals;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;

/** What to say of a typed curve that is not convex. */
public final class CurveShape {
  private static final int SAMPLES = 400;

  /** A slope has lost this much to rounding at most, away from the ends of the range. */
  private static final double NOISE = 1e-6;

  private CurveShape() {}

  /**
   * Returns values of Q all over the range, and crowded around any dip that the proof has found.
   */
  public static double[] samples(RateResult result) {
    RoundModel round = result.parameters().round();
    double width = round.to() - round.from();
    DoubleStream near =
        result.lowering().filter(Lowering::cuts).stream()
            .flatMapToDouble(
                found ->
                    IntStream.rangeClosed(-60, 60)
                        .mapToDouble(
                            i ->
                                found.where()
                                    + Math.signum((double) i)
                                        * 0.02
                                        * width
                                        * Math.pow(0.75, 60 - Math.abs(i))));
    return DoubleStream.concat(
            near, IntStream.range(1, SAMPLES).mapToDouble(i -> round.from() + width * i / SAMPLES))
        .filter(q -> q == round.inside(q))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Says where the curve of a result is not convex, if it is seen not to be. */
  public static Optional<String> notConvex(RateResult result) {
    if (!result.parameters().has(Parameter.CURVE)) {
      return Optional.empty();
    }
    List<Tangent> all = Arrays.stream(samples(result)).mapToObj(result.curve()::tangentAt).toList();
    DoubleSummaryStatistics bent =
        IntStream.range(1, all.size())
            .filter(i -> all.get(i).slope() < all.get(i - 1).slope() - NOISE)
            .mapToDouble(i -> all.get(i).point())
            .summaryStatistics();
    if (bent.getCount() == 0) {
      return result
          .lowering()
          .filter(Lowering::cuts)
          .map(
              found ->
                  "No tangent could be proved to lie under the curve near Q = "
                      + Numerals.rounded(found.where(), 3)
                      + ".");
    }
    String from = Numerals.rounded(bent.getMin(), 2);
    String to = Numerals.rounded(bent.getMax(), 2);
    return Optional.of(
        "The curve is not convex "
            + (from.equals(to) ? "near Q = " + from : "between Q = " + from + " and " + to)
            + ".");
  }

  /** Says that the line behind a result had to be lowered, if it had. */
  public static Optional<String> lowered(RateResult result) {
    return result
        .lowering()
        .filter(Lowering::cuts)
        .map(
            found ->
                "The active tangent cuts the curve near Q = %s, so it is lowered by %s bits. Other tangents, γ or α may give more."
                    .formatted(
                        Numerals.rounded(found.where(), 2), Numerals.rounded(found.drop(), 2)));
  }

  /**
   * Returns those of a result's tangents that are seen to cut its curve. Only a typed curve can
   * have any.
   */
  public static List<Tangent> cutting(RateResult result, List<Tangent> tangents) {
    if (notConvex(result).isEmpty()) {
      return List.of();
    }
    List<Tangent> curve =
        Arrays.stream(samples(result)).mapToObj(result.curve()::tangentAt).toList();
    return tangents.stream()
        .filter(line -> curve.stream().anyMatch(one -> line.at(one.point()) > one.value() + NOISE))
        .toList();
  }
}
