package keyrate.qubit.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.advice.DraftSearch;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateModel;
import keyrate.search.Work;

/** What a curve of rates loses for having fewer tangents than the paper. */
final class FewTangents {
  private static final long ENOUGH = Parameters.DEFAULTS.get(Parameter.TANGENTS);
  private static final int SAMPLES = 12;

  /**
   * Just before the key ends, any loss is most of the rate. So points below this share of the top
   * do not count.
   */
  private static final double LOWEST = 0.1;

  private FewTangents() {}

  /** Returns some values with the paper's number of tangents, if they have fewer. */
  static Parameters enough(Parameters values) {
    if (values.get(Parameter.METHOD) == Method.TIGHT || QubitSchema.tangents(values) >= ENOUGH) {
      return values;
    }
    return (values.has(Parameter.POINTS)
            ? values.with(Parameter.PLACEMENT, Placement.UNIFORM)
            : values)
        .with(Parameter.TANGENTS, ENOUGH);
  }

  /**
   * Returns the largest share that is lost at a few points of a curve. The comparison is with a
   * rough search, so the true loss can be a little larger.
   */
  static double shortfall(List<Parameters> curve, Work work) {
    if (curve.isEmpty()
        || enough(curve.get(0)).equals(curve.get(0))
        || varies(curve, Parameter.TANGENTS)) {
      return 0;
    }
    List<Parameter<?>> open = new ArrayList<>(QubitSchema.INSTANCE.searched());
    // What changes along the curve was searched for, unless it is all that changes.
    boolean alongAnother =
        Parameter.ofRate().stream().anyMatch(one -> !open.contains(one) && varies(curve, one));
    open.removeIf(one -> !alongAnother || !varies(curve, one));
    int step = (curve.size() + SAMPLES - 1) / SAMPLES;
    List<Parameters> some =
        IntStream.iterate(curve.size() - 1, i -> i >= 0, i -> i - step)
            .mapToObj(curve::get)
            .toList();
    List<Double> better =
        work.map(
            some,
            one ->
                RateModel.solve(
                        DraftSearch.best(
                                enough(one).without(open.toArray(Parameter<?>[]::new)), work)
                            .result()
                            .parameters())
                    .rate());
    double least = Math.max(0, LOWEST * Collections.max(better));
    return IntStream.range(0, some.size())
        .filter(i -> better.get(i) > least)
        .mapToDouble(i -> 1 - Math.max(0, RateModel.solve(some.get(i)).rate()) / better.get(i))
        .reduce(0, Math::max);
  }

  private static boolean varies(List<Parameters> curve, Parameter<?> parameter) {
    return curve.stream()
        .anyMatch(one -> !one.find(parameter).equals(curve.get(0).find(parameter)));
  }
}
