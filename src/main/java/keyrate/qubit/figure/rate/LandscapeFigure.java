package keyrate.qubit.figure.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.numerics.LogScale;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.TestShare;
import keyrate.search.Work;

/** The rate over γ and Δα as a heat map, in a window around the optimum. */
public final class LandscapeFigure {
  private static final int COLUMNS = 110;
  private static final int ROWS = 90;
  private static final double DECADES_EACH_WAY = 1.5;

  private LandscapeFigure() {}

  public static FigureBuilder build(QubitContext context) {
    Parameters open = context.parameters().open();
    RateResult best = context.best(open);
    Figure map = context.shared(Mark.HEAT, open, () -> map(open, best, context.work()));
    RateResult current = context.current();
    List<Series> series = new ArrayList<>(map.series());
    String cost =
        context.parameters().has(Parameter.EC_BITS) ? " with the cost that follows from ξ" : "";
    String caption = "No choice of γ and α gives key here" + cost + ".";
    if (best.keyLength() > 0) {
      String top =
          "γ = "
              + Numerals.rounded(best.gamma(), 3)
              + ", Δα = "
              + Numerals.rounded(best.deltaAlpha(), 3);
      caption = "Click or drag to set γ and α: the top is at " + top + share(current, best) + ".";
      series.add(new Series("best", "best", Role.EVE, Mark.DIAMONDS, List.of(point(best))));
    }
    series.add(Curves.current(point(current)));
    List<String> unproved =
        open.has(Parameter.CURVE)
            ? List.of("The map trusts your curve’s tangents; only its markers are proved.")
            : List.of();
    return new FigureBuilder(map.title())
        .caption(caption)
        .axes(map.view().x(), map.view().y())
        .add(series)
        .z("rate")
        .context(unproved)
        .note((context.costNote("the map has") + " " + String.join("", unproved)).strip());
  }

  private static String share(RateResult current, RateResult best) {
    if (current.parameters().has(Parameter.EC_BITS)) {
      return "";
    }
    if (current.keyLength() == 0) {
      return ", and the marked point gives no key";
    }
    String kept = Numerals.down(100 * Math.min(1, current.rate() / best.rate()), 3);
    return ", and the marked point keeps " + kept + "% of it";
  }

  private static Point point(RateResult result) {
    return new Point(result.gamma(), result.deltaAlpha(), result.rate(), result.parameters());
  }

  private static Figure map(Parameters open, RateResult best, Work work) {
    Axis x = window(QubitAxes.gamma(Parameter.GAMMA.least(), 0.99), best.gamma());
    Axis y = window(QubitAxes.deltaAlpha(open.round().leastOrder(), 0.99), best.deltaAlpha());
    RateModel model = new RateModel(open);
    List<TestShare> shares =
        LogScale.spaced(x.min(), x.max(), COLUMNS).stream().map(model::share).toList();
    Function<Double, List<Point>> row =
        delta -> {
          RateModel.Column column = model.column(delta);
          return shares.stream()
              .map(share -> new Point(share.gamma(), delta, column.rate(share), open))
              .toList();
        };
    List<Double> deltas = LogScale.spaced(y.min(), y.max(), ROWS);
    List<Point> cells = work.map(deltas, row).stream().flatMap(List::stream).toList();
    return new FigureBuilder("Key rate over γ and α")
        .axes(x, y)
        .series("rate", "Rate (bits/round)", Role.RESULT, Mark.HEAT, cells)
        .build();
  }

  /** The window moves in quarter decades, so that it does not creep with every small change. */
  private static Axis window(Axis allowed, double centre) {
    double middle = Math.rint(4 * Math.log10(centre)) / 4;
    return allowed.over(
        Math.max(allowed.min(), Math.pow(10, middle - DECADES_EACH_WAY)),
        Math.min(allowed.max(), Math.pow(10, middle + DECADES_EACH_WAY)));
  }
}
