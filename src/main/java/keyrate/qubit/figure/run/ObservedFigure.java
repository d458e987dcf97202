package keyrate.qubit.figure.run;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.rounds.PriceLists;
import keyrate.qubit.rounds.Sample;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/**
 * The key against the errors that the tests show: a step with a threshold, and a slope without one.
 */
public final class ObservedFigure {
  private static final int SAMPLES = 60;

  private ObservedFigure() {}

  public static FigureBuilder build(QubitContext context) {
    Simulation simulation = new Simulation(context.parameters(), context.current());
    RateResult result = simulation.result();
    Parameters used =
        QubitSchema.withHonestRate(context.parameters()).withRateOf(result.parameters());
    double threshold = used.get(Parameter.QBER);
    long tests =
        Math.min(result.n() - 1, Math.max(1, Math.round((double) result.n() * result.gamma())));
    long raw = result.n() - tests;
    PriceLists prices =
        new PriceLists(used.get(Parameter.BOUND), used.get(Parameter.EPSILON), raw, tests);
    LongUnaryOperator key =
        errors ->
            prices
                .key(
                    errors,
                    new Sample(raw, tests, errors).allowance(used.get(Parameter.EC_EFFICIENCY)))
                .length();
    long own =
        Math.min(
            tests,
            simulation.untilTest(context.parameters().get(Parameter.SEED)).counts().testErrors());
    double seen = (double) own / (double) tests;

    double end =
        DoubleStream.of(0.12, 0.2, 0.3, 0.6)
            .filter(wide -> wide >= 1.1 * Math.max(seen, threshold))
            .findFirst()
            .orElse(1);
    LongFunction<Point> point =
        errors ->
            new Point(
                (double) errors / (double) tests,
                (double) key.applyAsLong(errors),
                Double.NaN,
                used);
    // The key ends before 13%, so a wider axis needs no more points than its end.
    List<Point> slope =
        LongStream.concat(
                IntStream.rangeClosed(0, SAMPLES)
                    .mapToLong(
                        i ->
                            Math.round(
                                Math.min(end, 0.13) * i * i / SAMPLES / SAMPLES * (double) tests)),
                LongStream.of(
                    own, Math.min(tests, result.maxTestErrors()), Math.round(end * (double) tests)))
            .sorted()
            .distinct()
            .mapToObj(point)
            .toList();
    double fixed = (double) result.keyLength();
    List<Point> step =
        List.of(
            new Point(0, fixed, Double.NaN, used),
            new Point(threshold, fixed, Double.NaN, used),
            new Point(threshold, 0, Double.NaN, used),
            new Point(end, 0, Double.NaN, used));

    double top = Math.max(10, 1.1 * Math.max(fixed, slope.get(0).y()));
    Axis x =
        Axes.linear(
            Quantity.of("error_rate").as(Quantity.Kind.COUNT),
            "Error rate in the tests",
            -0.012 * end,
            end);
    Axis y =
        Axes.linear(
            Quantity.of("key_length").as(Quantity.Kind.RATE), "Key (bits)", -0.04 * top, top);
    boolean passes = own <= result.maxTestErrors();
    String caption =
        "With a threshold, any run that passes gets %s. Without one, each error has its price: %s in %s give%s %s, by our unrefereed proof."
            .formatted(
                bits(result.keyLength()),
                Numerals.count(own, "error"),
                Numerals.count(tests, "test"),
                own == 1 ? "s" : "",
                bits(key.applyAsLong(own)));
    return new FigureBuilder("Key against errors")
        .caption(
            caption
                + (used.has(Parameter.EC_BITS)
                    ? " That curve pays for error correction at ξ, and not at the fixed cost."
                    : ""))
        .axes(x, y)
        .series("threshold", "with a threshold", Role.RESULT, Mark.LINE, step)
        .series("priced", "a price per error", Role.BEST, Mark.LINE, slope)
        .footnote("the price per error is unrefereed")
        .series(
            "today",
            "this run",
            Role.TODAY,
            Mark.CURSOR,
            List.of(new Point(seen, passes ? fixed : 0, Double.NaN, used)))
        .series("today-priced", "", Role.BEST, Mark.DOTS, List.of(point.apply(own)));
  }

  private static String bits(long length) {
    return length == 0 ? "no key" : Numerals.count(length, "bit");
  }
}
