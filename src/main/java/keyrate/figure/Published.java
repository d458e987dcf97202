package keyrate.figure;

import java.util.stream.Stream;
import keyrate.entropy.Protocol;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.PowerFit;

/**
 * Figures quoted from Goh and Tan's paper and from their result tables
 * (github.com/HackoAwesome/BB84keyrate). They are only ever shown for comparison.
 */
final class Published {
  private Published() {}

  /** Returns whether the threshold, ε, ξ and ε⊥ are the paper's, which are also our defaults. */
  static boolean hasSettingsOf(Parameters parameters) {
    return Stream.of(Parameter.QBER, Parameter.EPSILON, Parameter.EC_EFFICIENCY, Parameter.EPS_PERP)
        .allMatch(setting -> parameters.get(setting).equals(Parameters.DEFAULTS.get(setting)));
  }

  static PowerFit fit(Protocol protocol, Parameter<Double> fitted) {
    if (protocol == Protocol.BB84) {
      return fitted == Parameter.GAMMA
          ? new PowerFit(-0.363, 0.645, 0.9997)
          : new PowerFit(-0.705, 1.527, 0.9965);
    }
    return fitted == Parameter.GAMMA
        ? new PowerFit(-0.367, 0.593, 0.9988)
        : new PowerFit(-0.673, 1.363, 0.9988);
  }
}
