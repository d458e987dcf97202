package keyrate.link;

import static keyrate.link.LinkParameters.*;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import keyrate.rate.Parameter;
import keyrate.text.Values;

/** Links for tests. */
public final class Links {
  private Links() {}

  /** Reads a row of a reference table. */
  static Link of(Map<String, String> row) {
    Map<Parameter<?>, Object> values = new HashMap<>();
    ALL.stream()
        .filter(one -> !row.getOrDefault(one.key(), "").isEmpty())
        .forEach(one -> values.put(one, Values.parse(one, row.get(one.key()))));
    return Link.DEFAULTS.with(values);
  }

  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Returns hardware from the whole allowed range, with every setting open. */
  public static Link open(Random random) {
    return Link.DEFAULTS.with(
        Map.of(
            SOURCE,
            List.of(Source.DECOY, Source.DECOY, Source.LASER, Source.SINGLE_PHOTON)
                .get(random.nextInt(4)),
            PULSES,
            Math.round(between(random, 1e3, 1e15)),
            DISTANCE,
            random.nextInt(10) == 0 ? 0 : 500 * Math.pow(random.nextDouble(), 2),
            DETECTOR_EFFICIENCY,
            random.nextInt(10) == 0 ? 1 : between(random, 0.001, 1),
            DARK_COUNT,
            random.nextInt(6) == 0 ? 0 : between(random, 1e-12, 0.01),
            MISALIGNMENT,
            random.nextInt(6) == 0 ? 0 : between(random, 1e-4, 0.49),
            Parameter.EPSILON,
            between(random, 1e-100, 0.9),
            Parameter.EC_EFFICIENCY,
            between(random, 1, 1.5),
            VACUUM,
            random.nextBoolean() ? 0 : between(random, 1e-6, 0.01)));
  }

  /** Gives a link a tolerance, a leak or both, and perhaps a basis probability of Bob's own. */
  public static Link inexact(Link link, Random random) {
    boolean leaks = random.nextBoolean();
    Link loose =
        link.with(
            Map.of(
                INTENSITY_TOLERANCE,
                    leaks && random.nextInt(4) == 0 ? 0 : between(random, 1e-3, 0.5),
                VACUUM_LEAK, leaks ? between(random, 1e-6, 0.01) : 0));
    return random.nextBoolean()
        ? loose
        : loose.with(P_KEY_BASIS_BOB, 1 - between(random, 1e-3, 0.9));
  }

  /** Returns such hardware with every setting given, most of them far from their best. */
  public static Link held(Random random) {
    double signal = between(random, 0.001, 1);
    double decoy = signal * between(random, 0.001, 0.99);
    double pSignal = 0.01 + 0.985 * random.nextDouble();
    return open(random)
        .with(
            Map.of(
                SIGNAL,
                signal,
                DECOY,
                decoy,
                VACUUM,
                random.nextBoolean() ? 0 : decoy * between(random, 0.001, 0.9),
                P_SIGNAL,
                pSignal,
                P_DECOY,
                (1 - pSignal) * (random.nextInt(8) == 0 ? 1 : 0.01 + 0.98 * random.nextDouble()),
                P_KEY_BASIS,
                1 - between(random, 1e-4, 0.99),
                Parameter.DELTA_ALPHA,
                between(random, 1e-12, 0.99)));
  }
}
