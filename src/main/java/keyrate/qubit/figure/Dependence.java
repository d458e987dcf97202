package keyrate.qubit.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.entropy.Protocol;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.SearchMode;
import keyrate.search.Planner;

/** What a figure depends on. Each method returns the parameters that it leaves out, and why. */
public final class Dependence {
  private static final String NOT_SHOWN = "this figure does not depend on it";

  private static final List<Parameter<?>> OF_ONE_RESULT =
      List.of(Parameter.GAMMA, Parameter.DELTA_ALPHA, Parameter.EC_BITS, Parameter.BOUND);

  private Dependence() {}

  private static Map<Parameter<?>, String> plus(
      Map<Parameter<?>, String> unused, Parameter<?>... more) {
    Map<Parameter<?>, String> all = new LinkedHashMap<>(unused);
    Stream.of(more).forEach(one -> all.put(one, NOT_SHOWN));
    return all;
  }

  /** For a figure of the current result alone. */
  public static Map<Parameter<?>, String> result(Parameters all) {
    Map<Parameter<?>, String> unused = curves(all);
    unused.putAll(Unused.bySearch(all));
    return unused;
  }

  /** For a figure of the runs that the current settings give, whatever their seed. */
  public static Map<Parameter<?>, String> anyRun(Parameters all) {
    return plus(run(all), Parameter.SEED);
  }

  /** For a figure that also shows the run of one seed. */
  public static Map<Parameter<?>, String> run(Parameters all) {
    Map<Parameter<?>, String> unused = result(all);
    Simulation.INPUTS.forEach(unused::remove);
    return unused;
  }

  /** For a figure that also searches for the best γ and α. */
  public static Map<Parameter<?>, String> curves(Parameters all) {
    return plus(Unused.byProof(all), QubitSchema.BEYOND_RATE.toArray(Parameter<?>[]::new));
  }

  /** The linear programme is that of method {@code tangent}, whichever is chosen. */
  public static Map<Parameter<?>, String> cuts(Parameters all) {
    return result(all.with(Parameter.METHOD, Method.TANGENT));
  }

  /** With method {@code tight} there is no current point, but the curves are still drawn. */
  public static Map<Parameter<?>, String> tangentCount(Parameters all) {
    Map<Parameter<?>, String> unused = curves(all);
    unused.remove(Parameter.EPS_PERP);
    return all.get(Parameter.METHOD) == Method.TIGHT
        ? plus(unused, Parameter.GAMMA, Parameter.DELTA_ALPHA)
        : unused;
  }

  /** Only a grid search has a current point. */
  public static Map<Parameter<?>, String> gridSize(Parameters all) {
    return all.get(Parameter.SEARCH) == SearchMode.GRID
        ? curves(all)
        : plus(curves(all), Parameter.GAMMA, Parameter.DELTA_ALPHA, Parameter.GRID);
  }

  /** Once the fitted parameter is held, the current point no longer depends on the other. */
  public static Map<Parameter<?>, String> scaling(Parameters all, Parameter<Double> fitted) {
    Map<Parameter<?>, String> unused = curves(all);
    unused.keySet().removeAll(List.of(Parameter.FIT_FROM, Parameter.FIT_TO));
    Parameter<?> other = fitted == Parameter.GAMMA ? Parameter.DELTA_ALPHA : Parameter.GAMMA;
    return all.has(fitted) ? plus(unused, other, Parameter.EC_BITS) : unused;
  }

  public static Map<Parameter<?>, String> plan(Parameters all) {
    Map<Parameter<?>, String> unused = new LinkedHashMap<>();
    for (Parameter<?> one : Parameter.all()) {
      boolean ofRate = Parameter.ofRate().contains(one);
      unused.put(one, ofRate ? "a plan does not take it; it starts from honest_qber" : NOT_SHOWN);
    }
    unused.keySet().removeAll(Planner.INPUTS);
    unused.remove(Parameter.CURVE);
    if (all.has(Parameter.KEY_BITS)) {
      unused.put(Parameter.N, "the plan finds the n that gives key_bits");
    }
    return unused;
  }

  /** The figures of Eve's own attacks need no run, and so none of its settings. */
  public static Map<Parameter<?>, String> attack(Parameter<?>... used) {
    Map<Parameter<?>, String> unused = plus(Map.of(), Parameter.all().toArray(Parameter<?>[]::new));
    unused.keySet().removeAll(List.of(used));
    return unused;
  }

  /** The figure has both methods, for BB84. Six-state has no current point on it. */
  public static Map<Parameter<?>, String> proofs(Parameters all) {
    Map<Parameter<?>, String> unused = curves(all);
    unused.remove(Parameter.EPS_PERP);
    if (all.find(Parameter.PROTOCOL).equals(Optional.of(Protocol.SIX_STATE))) {
      Stream.concat(
              OF_ONE_RESULT.stream(),
              Stream.of(Parameter.TANGENTS, Parameter.PLACEMENT, Parameter.POINTS))
          .forEach(one -> unused.put(one, "this figure is for BB84"));
    }
    return unused;
  }

  /** The paper's figures fix their bound, and search for γ and α at every point. */
  public static Map<Parameter<?>, String> paper(Parameters all) {
    Map<Parameter<?>, String> unused = plus(Map.of(), OF_ONE_RESULT.toArray(Parameter<?>[]::new));
    return plus(
        unused,
        Parameter.HONEST_QBER,
        Parameter.KEY_BITS,
        Parameter.ABORT,
        Parameter.INTERCEPT,
        Parameter.SEED,
        Parameter.PROBE_ANGLE);
  }

  /** A sweep may change the method, so any setting of a rate can matter. */
  static Map<Parameter<?>, String> sweep(Parameters all) {
    return plus(Map.of(), QubitSchema.BEYOND_RATE.toArray(Parameter<?>[]::new));
  }
}
