package keyrate.figure;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Plan;
import keyrate.search.Work;

/** What a builder has to hand while it makes one figure. */
final class Study {
  private final Parameters parameters;
  private final Workbench bench;
  private final Work work;
  private final Queue<String> problems = new ConcurrentLinkedQueue<>();

  Study(Parameters parameters, Workbench bench, Work work) {
    this.parameters = parameters;
    this.bench = bench;
    this.work = work;
  }

  Parameters parameters() {
    return parameters;
  }

  Work work() {
    return work;
  }

  RateResult today() {
    return bench.today(parameters, work).result();
  }

  Plan plan() {
    return bench.plan(parameters, work);
  }

  RateResult best(Parameters problem) {
    return bench.point(problem, work);
  }

  Figure shared(Object part, Parameters inputs, Supplier<Figure> build) {
    return bench.shared(part, inputs, build);
  }

  /** Returns the best rate at each x, where {@code problem} says what x changes. */
  List<Point> rates(String name, List<Double> xs, DoubleFunction<Parameters> problem) {
    return curve(name, xs, x -> Point.rate(x, best(problem.apply(x))));
  }

  /** Returns the best rate at each n. */
  List<Point> ratesAgainstRounds(Parameters problem, List<Double> rounds) {
    return rates("n", rounds, n -> problem.with(Parameter.N, Math.round(n)));
  }

  /** Computes points in parallel. One that fails leaves a gap and a message. */
  List<Point> curve(String name, List<Double> xs, DoubleFunction<Point> point) {
    return work.map(xs, x -> attempt(name, x, () -> point.apply(x)).orElse(Point.gap(x)));
  }

  <T> Optional<T> attempt(String name, double x, Supplier<T> compute) {
    try {
      return Optional.of(compute.get());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      report("No point at " + name + " = " + Numerals.rounded(x, 3) + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  void report(String problem) {
    problems.add(problem);
  }

  List<String> problems() {
    return problems.stream().distinct().sorted().toList();
  }
}
