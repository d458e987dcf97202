package keyrate.link;

import java.util.function.ToDoubleFunction;
import keyrate.rate.Parameter;

/**
 * What Alice and Bob choose, and how well Alice can keep to it. A source ignores those that it does
 * not use.
 *
 * @param pKeyBob NaN if Bob does as Alice does
 */
public record Settings(
    Source source,
    double signal,
    double decoy,
    double vacuum,
    double pSignal,
    double pDecoy,
    double pKey,
    double deltaAlpha,
    double pKeyBob,
    double tolerance,
    double leak) {
  /** Reads a link whose settings are all given. */
  public static Settings of(Link link) {
    LinkParameters.SETTINGS.stream().filter(link::uses).forEach(link::get);
    return given(link);
  }

  /** Reads a link, with NaN for each setting that is open. */
  public static Settings given(Link link) {
    ToDoubleFunction<Parameter<Double>> value =
        one -> link.uses(one) ? link.find(one).orElse(Double.NaN) : 0;
    return new Settings(
        link.source(),
        value.applyAsDouble(LinkParameters.SIGNAL),
        value.applyAsDouble(LinkParameters.DECOY),
        value.applyAsDouble(LinkParameters.VACUUM),
        value.applyAsDouble(LinkParameters.P_SIGNAL),
        value.applyAsDouble(LinkParameters.P_DECOY),
        value.applyAsDouble(LinkParameters.P_KEY_BASIS),
        value.applyAsDouble(Parameter.DELTA_ALPHA),
        value.applyAsDouble(LinkParameters.P_KEY_BASIS_BOB),
        value.applyAsDouble(LinkParameters.INTENSITY_TOLERANCE),
        value.applyAsDouble(LinkParameters.VACUUM_LEAK));
  }

  /** Returns a copy with other {@link #values}. */
  public Settings with(double[] values) {
    return new Settings(
        source, values[0], values[1], vacuum, values[2], values[3], values[4], values[5], pKeyBob,
        tolerance, leak);
  }

  /** Returns them in the order of {@link LinkParameters#SETTINGS}. */
  public double[] values() {
    return new double[] {signal, decoy, pSignal, pDecoy, pKey, deltaAlpha};
  }

  /** Returns the chance of each intensity that is sent. */
  public double[] shares() {
    return source == Source.DECOY ? shares(pSignal, pDecoy) : new double[] {1};
  }

  public static double[] shares(double pSignal, double pDecoy) {
    // The subtractions are ordered so that a small third share has no rounding error.
    double larger = Math.max(pSignal, pDecoy);
    double smaller = Math.min(pSignal, pDecoy);
    double third = larger >= 0.5 ? (1 - larger) - smaller : (0.5 - larger) + (0.5 - smaller);
    return third > Link.NO_THIRD
        ? new double[] {pSignal, pDecoy, third}
        : new double[] {pSignal, pDecoy};
  }

  public double intensity(int k) {
    return k == 0 ? signal : k == 1 ? decoy : vacuum;
  }

  public Settings nominal() {
    return new Settings(
        source, signal, decoy, vacuum, pSignal, pDecoy, pKey, deltaAlpha, pKeyBob, 0, 0);
  }

  public boolean isExact() {
    return tolerance == 0 && leak == 0;
  }

  public double dimmest(int k) {
    return intensity(k) * (1 - tolerance);
  }

  public double brightest(int k) {
    return intensity(k) * (1 + tolerance) + (k == 2 ? leak : 0);
  }

  /** Returns K = 1 + 1/Δα. */
  public double weight() {
    return 1 + 1 / deltaAlpha;
  }

  /** Returns s, the chance that both pick the key basis. */
  public double bothKey() {
    return pKey * bob();
  }

  /** Returns t, the chance that both pick the test basis. */
  public double bothTest() {
    return (1 - pKey) * (1 - bob());
  }

  public double basesDiffer() {
    return pKey * (1 - bob()) + bob() * (1 - pKey);
  }

  private double bob() {
    return Double.isNaN(pKeyBob) ? pKey : pKeyBob;
  }
}
