package keyrate.rate;

import java.util.List;
import java.util.stream.Stream;
import keyrate.curve.RoundModel;
import keyrate.entropy.Protocol;

/** A user's own tangent points, in increasing order and without repeats. */
public record Points(List<Double> values) {
  /** How far the automatic placements stay inside the domain, whose ends have infinite slope. */
  public static final double INSET = RoundModel.INSET;

  public Points {
    values = values.stream().distinct().sorted().toList();
  }

  /** Returns the nearest Q that is {@link #INSET} inside a protocol's domain. */
  public static double inside(double q, Protocol protocol) {
    return Math.max(INSET, Math.min(q, protocol.top() - INSET));
  }

  /** Returns these points and one more. */
  public Points plus(double point) {
    return new Points(Stream.concat(values.stream(), Stream.of(point)).toList());
  }
}
