package keyrate.qubit.figure.run;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.numerics.Bisection;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.qubit.simulation.AcceptanceTest;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;

/**
 * The chance that a run passes the test, against its error rate. It falls to about ε at Eve's best
 * Q.
 */
public final class AcceptanceFigure {
  private static final int SAMPLES = 50;

  private AcceptanceFigure() {}

  public static FigureBuilder build(QubitContext context) {
    Simulation simulation = new Simulation(context.parameters(), context.current());
    RateResult result = simulation.result();
    AcceptanceTest test = simulation.test();
    double threshold = result.parameters().get(Parameter.QBER);
    double epsilon = result.parameters().get(Parameter.EPSILON);
    double eve = result.attack().errorRate();
    double here = simulation.channel().errorRate();
    double least =
        Math.min(1e-4, Math.min(epsilon, Math.max(epsilon * 1e-6, test.chance(eve))) / 100);
    Axis y = Axes.log(Quantity.of("chance"), "Chance to pass", least, 10);
    // A draft ignores aborts for too few generation rounds. They are costly to count, and affect at
    // most ε⊥ of the runs.
    DoubleUnaryOperator chance =
        context.isDraft() ? q -> test.testErrors(q).atMost(test.maxTestErrors()) : test::chance;
    double foot = Bisection.last(q -> chance.applyAsDouble(q) >= y.min() / 10, 1, 32).orElse(0);
    double end = wideEnough(Math.max(threshold, Math.max(eve, here)));
    Axis x = Axes.linear(Quantity.of("error_rate"), "Error rate Q", 0, end);
    // In a long run the curve drops steeply at the threshold, so more samples go there.
    double brink = Math.max(0, 2 * threshold - Math.max(threshold, foot));
    List<Point> curve =
        Stream.of(
                steps(0, x.max()),
                steps(Math.min(brink, foot), foot),
                DoubleStream.of(threshold, eve, here))
            .flatMapToDouble(some -> some)
            .filter(q -> q <= result.parameters().get(Parameter.PROTOCOL).top() && q < 1)
            .sorted()
            .distinct()
            .mapToObj(q -> RatePoints.point(q, chance.applyAsDouble(q), result))
            .filter(point -> point.y() >= Double.MIN_NORMAL)
            .toList();
    return new FigureBuilder("Chance of passing the test")
        .caption(caption(simulation, eve, epsilon))
        .axes(x, y)
        .series("chance", "", Role.RESULT, Mark.LINE, curve)
        .add(Curves.level("epsilon", "security ε", x.over(0, 1), epsilon))
        .add(
            Curves.upright(
                "threshold", "threshold T", Role.REFERENCE, Mark.UPRIGHT_LEFT, threshold, y))
        .add(marker("eve", "Eve’s best Q", Role.EVE, Mark.DOTS, eve, simulation, y))
        .add(
            marker("today", "this run’s error rate", Role.TODAY, Mark.CURSOR, here, simulation, y));
  }

  /**
   * A chance that is too small for a double has no place on the axis, so a line marks its error
   * rate.
   */
  private static Series marker(
      String id, String label, Role role, Mark mark, double q, Simulation simulation, Axis y) {
    double chance = simulation.test().chance(q);
    Point point = RatePoints.point(q, chance, simulation.result());
    Role ofLine = role == Role.TODAY ? Role.TRUTH : role;
    return chance >= Double.MIN_NORMAL
        ? new Series(id, label, role, mark, List.of(point))
        : Curves.upright(id + "-line", label, ofLine, Mark.UPRIGHT_LEFT, q, y);
  }

  private static DoubleStream steps(double from, double to) {
    return IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> from + (to - from) * i / SAMPLES);
  }

  /**
   * Returns the end of an axis that holds an error rate. It seldom changes while a slider moves.
   */
  private static double wideEnough(double errorRate) {
    return DoubleStream.of(0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.08, 0.12, 0.2, 0.3, 0.4, 0.6)
        .filter(end -> end >= 1.15 * errorRate)
        .findFirst()
        .orElse(1);
  }

  private static String caption(Simulation simulation, double eve, double epsilon) {
    RateResult result = simulation.result();
    String here =
        "At this run’s error rate of %s, the chance of passing is %s."
            .formatted(
                Numerals.percent(simulation.channel().errorRate()),
                chance(simulation.passChance()));
    return result.keyLength() == 0 || eve <= result.parameters().get(Parameter.QBER)
        ? here
        : here
            + (" A lucky sample can hide errors, so the proof reckons with Eve’s best error rate of"
                    + " %s, %sabove the threshold. That passes with a chance of %s, and ε is %s.")
                .formatted(
                    Numerals.percent(eve),
                    eve < 1.02 * result.parameters().get(Parameter.QBER) ? "just " : "",
                    chance(simulation.test().chance(eve)),
                    Numerals.rounded(epsilon, 2));
  }

  private static String chance(double chance) {
    if (chance < 1e-300) {
      return "under " + Numerals.powerOfTen(-300);
    }
    return chance > 0.9995
        ? "over 99.9%"
        : chance >= 0.001 ? Numerals.percent(chance) : Numerals.rounded(chance, 2);
  }
}
