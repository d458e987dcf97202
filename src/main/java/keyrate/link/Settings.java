package keyrate.link;

import java.util.function.ToDoubleFunction;
import keyrate.rate.Parameter;

/** What Alice and Bob choose. A source ignores those that it does not use. */
record Settings(
    Source source,
    double signal,
    double decoy,
    double vacuum,
    double pSignal,
    double pDecoy,
    double pKey,
    double deltaAlpha) {
  /** Reads a link whose settings are all given. */
  static Settings of(Link link) {
    ToDoubleFunction<Parameter<Double>> value = one -> link.uses(one) ? link.get(one) : 0;
    return new Settings(
        link.source(),
        value.applyAsDouble(LinkParameters.SIGNAL),
        value.applyAsDouble(LinkParameters.DECOY),
        value.applyAsDouble(LinkParameters.VACUUM),
        value.applyAsDouble(LinkParameters.P_SIGNAL),
        value.applyAsDouble(LinkParameters.P_DECOY),
        link.get(LinkParameters.P_KEY_BASIS),
        link.get(Parameter.DELTA_ALPHA));
  }

  /** Returns them in the order of {@link LinkParameters#SETTINGS}. */
  double[] values() {
    return new double[] {signal, decoy, pSignal, pDecoy, pKey, deltaAlpha};
  }

  /** Returns the chance of each intensity that is sent. */
  double[] shares() {
    return source == Source.DECOY ? shares(pSignal, pDecoy) : new double[] {1};
  }

  static double[] shares(double pSignal, double pDecoy) {
    // Either form is exact where the result is small.
    double larger = Math.max(pSignal, pDecoy);
    double smaller = Math.min(pSignal, pDecoy);
    double third = larger >= 0.5 ? (1 - larger) - smaller : (0.5 - larger) + (0.5 - smaller);
    return third > Link.NO_THIRD
        ? new double[] {pSignal, pDecoy, third}
        : new double[] {pSignal, pDecoy};
  }

  double intensity(int k) {
    return k == 0 ? signal : k == 1 ? decoy : vacuum;
  }

  /** Returns K. */
  double weight() {
    return 1 + 1 / deltaAlpha;
  }

  /** Returns s, the chance that both pick the key basis. */
  double bothKey() {
    return pKey * pKey;
  }

  /** Returns t, the chance that both pick the test basis. */
  double bothTest() {
    return (1 - pKey) * (1 - pKey);
  }
}
