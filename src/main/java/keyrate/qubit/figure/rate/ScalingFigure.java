package keyrate.qubit.figure.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.Published;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.PowerFit;
import keyrate.search.ScalingLaw;

/** The best Δα or γ against n, with its fit, the paper's line and the derived law. */
public final class ScalingFigure {
  private static final List<Double> DECADES =
      IntStream.rangeClosed(2, 15).mapToObj(e -> Math.pow(10, e)).toList();

  private final Parameter<Double> fitted;
  private final boolean gamma;
  private final String symbol;

  public ScalingFigure(Parameter<Double> fitted) {
    this.fitted = fitted;
    this.gamma = fitted == Parameter.GAMMA;
    this.symbol = gamma ? "γ" : "Δα";
  }

  public FigureBuilder build(QubitContext context) {
    Parameters parameters = context.parameters();
    Axis x = QubitAxes.rounds(Math.min(1e2, parameters.get(Parameter.N).doubleValue()), 2e15);
    FigureBuilder figure = over(context, parameters, DECADES, x, true);
    Point current =
        parameters.has(fitted)
            ? new Point(parameters.get(Parameter.N).doubleValue(), parameters.get(fitted))
            : point(context.current());
    // The marker is named in the plot above, and this legend must fit in one row.
    figure.series("today", "", Role.TODAY, Mark.CURSOR, List.of(current)).called("current");
    // The law and the paper's fits are for the built-in protocols.
    if (parameters.has(Parameter.CURVE)) {
      return figure;
    }
    String label = gamma ? "law n^{−1/3}" : "law n^{−2/3}";
    ScalingLaw.of(parameters)
        .map(law -> line(x, gamma ? law::gamma : law::deltaAlpha))
        .ifPresent(law -> figure.series("law", label, Role.BEST, Mark.DASHED, law));
    if (Published.hasSettingsOf(parameters)) {
      PowerFit theirs = Published.fit(parameters.get(Parameter.PROTOCOL), fitted);
      figure.series("paper", "Goh and Tan", Role.REFERENCE, Mark.DOTTED, line(x, theirs::at));
    }
    return figure;
  }

  /** Returns the best values at these n, and their fit. */
  public FigureBuilder over(
      QubitContext context, Parameters parameters, List<Double> rounds, Axis x) {
    return over(context, parameters, rounds, x, false);
  }

  /** A brief legend leaves the fit's equation to the caption, and to the foot of an export. */
  private FigureBuilder over(
      QubitContext context, Parameters parameters, List<Double> rounds, Axis x, boolean brief) {
    Parameters open = parameters.open();
    Function<Double, Optional<RateResult>> best =
        n -> context.attempt("n", n, () -> context.best(open.with(Parameter.N, Math.round(n))));
    List<RateResult> keyed =
        context.work().map(rounds, best).stream()
            .flatMap(Optional::stream)
            .filter(result -> result.keyLength() > 0)
            // Where a typed curve stops Δα from falling further, what is found is not the best.
            .filter(
                result ->
                    !open.has(Parameter.CURVE)
                        || result.deltaAlpha() > 1.01 * open.round().leastOrder())
            .toList();
    long from = parameters.get(Parameter.FIT_FROM);
    long to = parameters.get(Parameter.FIT_TO);
    List<RateResult> inFit =
        keyed.stream().filter(one -> one.n() >= from && one.n() <= to).toList();
    List<Point> outside = points(keyed.stream().filter(one -> !inFit.contains(one)).toList());
    Optional<PowerFit> fit = PowerFit.of(inFit, fitted);
    FigureBuilder figure =
        new FigureBuilder(gamma ? "Best test probability γ" : "Best Rényi order, Δα = α − 1");
    if (fit.isPresent()) {
      String slope = "fit n^{" + Numerals.fixed(fit.get().slope(), 3) + "}";
      figure
          .series(
              "fit",
              brief ? slope : equation(fit.get()),
              Role.RESULT,
              Mark.LINE,
              line(x, fit.get()::at))
          .called("fit")
          .footnote(brief ? "fit: " + plain(fit.get()) : "");
    }
    figure.series("best", "best " + symbol, Role.RESULT, Mark.DOTS, points(inFit));
    figure.series(
        "best-unfitted", outside.isEmpty() ? "" : "not fitted", Role.RESULT, Mark.RINGS, outside);
    Axis usual = Axes.log(Quantity.of(fitted), fitted.wording().symbol(), gamma ? 1e-5 : 1e-10, 1);
    Axis y = Axes.around(usual, keyed.stream().mapToDouble(one -> one.parameters().get(fitted)));
    if (fit.isPresent()) {
      String factor = Numerals.rounded(Math.pow(10, -fit.get().slope()), 2);
      figure.caption(
          "Ten times the rounds divide the best "
              + symbol
              + " by "
              + factor
              + "."
              + (brief ? " The fit is " + plain(fit.get()) + "." : ""));
    } else if (keyed.isEmpty()) {
      figure.caption("No n gives key at these settings, so there is no best " + symbol + ".");
      context.remarkOn(context.best(open), open);
    } else {
      figure.caption("Fewer than three n in the range give key, so there is no fit.");
      figure.afterTitle(" (too few points to fit)");
    }
    return figure.axes(x, y);
  }

  private List<Point> points(List<RateResult> results) {
    return results.stream().map(this::point).toList();
  }

  private Point point(RateResult result) {
    return RatePoints.point((double) result.n(), result.parameters().get(fitted), result);
  }

  private String equation(PowerFit fit) {
    return "log_{10} %s = %s log_{10} n %s%s,  R^{2} = %s"
        .formatted(
            symbol,
            Numerals.fixed(fit.slope(), 3),
            fit.intercept() < 0 ? "− " : "+ ",
            Numerals.fixed(Math.abs(fit.intercept()), 3),
            Numerals.fixed(fit.rSquared(), 4));
  }

  private String plain(PowerFit fit) {
    return equation(fit).replace("_{10}", "₁₀").replace("^{2}", "²");
  }

  private static List<Point> line(Axis x, DoubleUnaryOperator y) {
    return Curves.graph(List.of(x.min(), x.max()), y);
  }
}
