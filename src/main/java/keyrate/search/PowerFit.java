package keyrate.search;

import java.util.List;
import java.util.Optional;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A least-squares line log₁₀ y = slope·log₁₀ n + intercept, as the paper fits γ and Δα. */
public record PowerFit(double slope, double intercept, double rSquared) {
  /** Fits the results that have key. Fewer than three different n give no fit. */
  public static Optional<PowerFit> of(List<RateResult> results, Parameter<Double> fitted) {
    List<RateResult> keyed = results.stream().filter(result -> result.keyLength() > 0).toList();
    if (keyed.stream().map(RateResult::n).distinct().count() < 3) {
      return Optional.empty();
    }
    SimpleRegression regression = new SimpleRegression();
    for (RateResult result : keyed) {
      regression.addData(
          Math.log10((double) result.n()), Math.log10(result.parameters().get(fitted)));
    }
    // Equal values, as on a grid's edge, leave no variance to explain and fit exactly.
    double rSquared = regression.getTotalSumSquares() == 0 ? 1 : regression.getRSquare();
    return Optional.of(new PowerFit(regression.getSlope(), regression.getIntercept(), rSquared));
  }

  public double at(double n) {
    return Math.pow(10, slope * Math.log10(n) + intercept);
  }
}
