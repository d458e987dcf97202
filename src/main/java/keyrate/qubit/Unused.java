package keyrate.qubit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/** Which parameters have no effect on a rate, given the others. */
public final class Unused {
  private Unused() {}

  /** Returns each parameter that the rate does not depend on, with the reason. */
  public static Map<Parameter<?>, String> byRate(Parameters parameters) {
    Map<Parameter<?>, String> unused = byProof(parameters);
    unused.putAll(bySearch(parameters));
    if (parameters.has(Parameter.EC_BITS)) {
      unused.put(Parameter.EC_EFFICIENCY, "ec_bits fixes the cost of error correction");
    }
    return unused;
  }

  /** Returns the parameters that the chosen method and placement do not use. */
  public static Map<Parameter<?>, String> byProof(Parameters parameters) {
    Map<Parameter<?>, String> unused = new LinkedHashMap<>();
    if (parameters.get(Parameter.METHOD) == Method.TIGHT) {
      Stream.of(Parameter.TANGENTS, Parameter.PLACEMENT, Parameter.POINTS)
          .forEach(one -> unused.put(one, "method tight places its own tangent"));
      unused.put(Parameter.EPS_PERP, "method tight has no rule on the count of generation rounds");
    } else if (parameters.has(Parameter.POINTS)) {
      unused.put(Parameter.TANGENTS, "the given points are the tangents");
    }
    return unused;
  }

  /**
   * Returns the search's settings if γ and α are both given, since nothing is then searched for.
   */
  public static Map<Parameter<?>, String> bySearch(Parameters parameters) {
    String reason = "γ and α are both given, so nothing is searched for";
    return parameters.has(Parameter.GAMMA) && parameters.has(Parameter.DELTA_ALPHA)
        ? Map.of(Parameter.SEARCH, reason, Parameter.GRID, reason)
        : Map.of();
  }
}
