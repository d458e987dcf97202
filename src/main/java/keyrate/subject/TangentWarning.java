package keyrate.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.Prose;

/** Tells the reader of a figure when its curves are low only for want of tangents. */
public final class TangentWarning {
  private static final double WORTH_SAYING = 0.01;

  private TangentWarning() {}

  /** Returns a figure whose curves of rates each know their shortfall. */
  static <V> Figure measured(
      Figure figure, FigureRules<V> rules, Set<Parameter<?>> swept, Work work) {
    List<Series> series = new ArrayList<>();
    for (Series one : figure.series()) {
      List<V> curve =
          one.points().stream().flatMap(point -> rules.own(point.values()).stream()).toList();
      boolean rates = figure.view().y().quantity().isRate() && one.mark() != Mark.CURSOR;
      series.add(
          Curves.labelled(
              one,
              one.label(),
              one.origin().shortBy(rates ? rules.shortfall(curve, swept, work) : 0)));
    }
    return figure.withSeries(series, figure.below());
  }

  /** Returns the warning for the curves that a figure shows, if they need one. */
  public static Optional<String> on(Figure shown) {
    double most =
        shown.series().stream().mapToDouble(one -> one.origin().shortfall()).max().orElse(0);
    return Optional.of(most)
        .filter(share -> share > WORTH_SAYING)
        .map(
            share ->
                "Too few tangents cost as much as " + Prose.percent(share, 2) + " of the rate.");
  }
}
