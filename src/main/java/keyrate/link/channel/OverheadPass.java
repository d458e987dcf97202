package keyrate.link.channel;

import java.util.stream.IntStream;
import keyrate.link.LossProfile;

/** A satellite 500 km up that passes straight overhead, for as long as it is over 5° high. */
public final class OverheadPass {
  private static final double EARTH = 6371;
  private static final double HEIGHT = 500;

  /** The Earth's mass times the constant of gravitation, in km³/s². */
  private static final double GRAVITY = 398_600;

  private static final double AT_ZENITH = 28;
  private static final double EACH_AIR_MASS = 0.6;

  private OverheadPass() {}

  public static LossProfile profile() {
    return new LossProfile(
        IntStream.rangeClosed(-135, 135)
            .mapToObj(i -> new LossProfile.Sample(2 * i, loss(2 * i)))
            .toList(),
        Integer::toString);
  }

  /** The beam spreads with the square of the range, and crosses more air when it is low. */
  private static double loss(double time) {
    double orbit = EARTH + HEIGHT;
    double angle = time * Math.sqrt(GRAVITY / Math.pow(orbit, 3));
    double up = orbit * Math.cos(angle) - EARTH;
    double range = Math.hypot(up, orbit * Math.sin(angle));
    double loss = AT_ZENITH + 20 * Math.log10(range / HEIGHT) + EACH_AIR_MASS * (range / up - 1);
    return Math.rint(1000 * loss) / 1000;
  }
}
