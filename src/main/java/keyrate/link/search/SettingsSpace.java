package keyrate.link.search;

import java.util.stream.IntStream;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.Settings;
import keyrate.rate.Parameter;

/**
 * Maps unbounded coordinates onto the allowed settings of a link, so that a search needs no
 * constraints.
 */
final class SettingsSpace {
  /** No intensity that we choose is rarer than this. */
  static final double RAREST = 1e-4;

  /** A coordinate beyond this changes nothing more. */
  private static final double FAR = 26;

  private final Settings fixed;

  /**
   * In the order of {@link LinkParameters#SETTINGS}: NaN if open, and 0 if the source does not use
   * it.
   */
  private final double[] given;

  private final int[] open;

  SettingsSpace(Link link) {
    this.fixed = Settings.given(link);
    this.given = fixed.values();
    this.open = IntStream.range(0, given.length).filter(i -> Double.isNaN(given[i])).toArray();
  }

  int dimensions() {
    return open.length;
  }

  /** Each open setting takes a part of the room that the given and the earlier ones leave. */
  private double[] room(int index, double[] values) {
    double reserve =
        Math.min(
            RAREST,
            (1 - (Double.isNaN(given[2]) ? 0 : given[2]) - (Double.isNaN(given[3]) ? 0 : given[3]))
                / 4);
    return switch (index) {
      case 0 -> new double[] {Double.isNaN(given[1]) ? fixed.vacuum() : given[1], 1};
      case 1 -> new double[] {fixed.vacuum(), values[0]};
      case 2 -> new double[] {reserve, 1 - reserve - (Double.isNaN(given[3]) ? reserve : given[3])};
      case 3 -> new double[] {reserve, 1 - values[2] - reserve};
      case 4 -> new double[] {1e-6, 1 - 1e-9};
      default -> new double[] {Parameter.DELTA_ALPHA.least(), 0.999};
    };
  }

  Settings at(double[] point) {
    double[] values = given.clone();
    for (int i = 0; i < open.length; i++) {
      double[] room = room(open[i], values);
      double value =
          room[0] + (room[1] - room[0]) / (1 + Math.exp(-Math.max(-FAR, Math.min(FAR, point[i]))));
      // Rounding must not make two intensities equal, nor leave a range.
      values[open[i]] =
          switch (open[i]) {
            case 0 -> Math.min(1, Math.max(value, Math.max(1e-20, room[0] * (1 + 1e-7))));
            case 1 ->
                Math.max(
                    Link.dimmestDecoy(fixed.vacuum()), Math.min(value, Math.nextDown(room[1])));
            default -> Math.max(1e-12, value);
          };
    }
    return fixed.with(values);
  }

  /** Returns the coordinates that come nearest to some values, well inside their room. */
  double[] near(double... wanted) {
    double[] point = new double[open.length];
    for (int i = 0; i < open.length; i++) {
      double[] room = room(open[i], at(point).values());
      double part = (wanted[open[i]] - room[0]) / (room[1] - room[0]);
      part = part <= 0 ? (open[i] == 5 ? 1e-11 : 0.1) : part >= 1 ? 0.9 : part;
      point[i] = Math.log(part / (1 - part));
    }
    return point;
  }
}
