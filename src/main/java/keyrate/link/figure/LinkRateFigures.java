package keyrate.link.figure;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.SETTINGS;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Scale;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Origin;
import keyrate.figure.meaning.Quantity;
import keyrate.link.Link;
import keyrate.link.Source;
import keyrate.link.channel.LinkLimits;
import keyrate.link.search.LinkResult;
import keyrate.link.search.StandardAnalysis;
import keyrate.numerics.Bisection;
import keyrate.text.Prose;

/** A link's rate against its length, and against its number of pulses. */
final class LinkRateFigures {
  private static final String STANDARD = "the standard analysis";
  private static final String NO_KEY = "there is no key anywhere along this axis";
  private static final int STEPS = 24;

  /** The last step of a curve is halved this often, to find where its key ends. */
  private static final int HALVINGS = 4;

  private LinkRateFigures() {}

  static FigureBuilder distance(LinkContext context) {
    Link link = context.link();
    double current = link.get(DISTANCE);
    double end = end(context);
    List<Double> grid =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> Math.min(link.longest(), end * i / STEPS))
            .distinct()
            .toList();
    LinkCurves curves = new LinkCurves();
    List<String> reaches = new ArrayList<>();
    for (Source source : Source.values()) {
      Optional<String> clash = context.clash(source);
      if (clash.isPresent()) {
        curves.leaveOut(source.inWords(), clash.get());
        continue;
      }
      Link other = link.with(SOURCE, source);
      List<Point> points =
          curve(context, grid, current, false, km -> context.point(km, other.with(DISTANCE, km)));
      curves.add(ours(source, points), source.inWords(), NO_KEY);
      reach(source.inWords(), points).ifPresent(reaches::add);
    }
    DoubleFunction<Point> theirs = km -> new Point(km, context.standard(link.with(DISTANCE, km)));
    List<Point> standard = curve(context, grid, current, false, theirs);
    addStandard(context, curves, standard);
    reach(STANDARD, standard).ifPresent(reaches::add);
    List<Double> dense =
        Stream.concat(grid.stream(), Stream.of(current)).sorted().distinct().toList();
    List<Point> limit = Curves.graph(dense, km -> LinkLimits.repeaterless(link.with(DISTANCE, km)));
    curves.add(
        new Series("repeaterless", "repeaterless limit (PLOB)", Role.REFERENCE, Mark.DOTTED, limit),
        "the repeaterless limit",
        "with no loss it is infinite");
    List<Series> series = curves.with(Curves.current(context.point(current, link)));
    String caption =
        reaches.isEmpty()
            ? "No source gives key at any distance."
            : "Key reaches at least " + Prose.list(reaches) + ".";
    double attenuation = link.get(ATTENUATION);
    String topLabel = "Loss at " + Numerals.rounded(attenuation, 4) + " dB/km (dB)";
    Quantity along = Quantity.of(DISTANCE).as(Quantity.Kind.WITHIN_DATA);
    return new FigureBuilder("Key rate against distance")
        .top(attenuation > 1e-9 ? new Scale(topLabel, attenuation) : null)
        .caption(caption)
        .axes(Axes.linear(along, "Distance (km)", 0, Math.max(end, 1.04 * current)), rates(series))
        .add(series)
        .note((held(link) + " " + curves.note()).strip())
        .context(curves.context());
  }

  static FigureBuilder pulses(LinkContext context) {
    Link asked = context.link();
    // With a loss profile, max_loss stays at its current value for every number of pulses.
    Optional<Double> kept = context.current().link().find(MAX_LOSS);
    Link link = kept.map(most -> asked.with(MAX_LOSS, most)).orElse(asked);
    double current = link.get(PULSES).doubleValue();
    List<Double> grid =
        IntStream.rangeClosed(6, 30)
            .filter(i -> i <= 24 || i % 2 == 0)
            .mapToObj(i -> Math.rint(Math.pow(10, i / 2.0)))
            .toList();
    double endless = LinkLimits.endless(link);
    LinkCurves curves = new LinkCurves();
    DoubleFunction<Point> at =
        n -> context.point(n, n == current ? asked : link.sending(Math.round(n)));
    List<Point> points = curve(context, grid, current, true, at);
    curves.add(ours(link.source(), points), link.source().inWords(), NO_KEY);
    DoubleFunction<Point> theirs = n -> new Point(n, context.standard(link.sending(Math.round(n))));
    addStandard(context, curves, curve(context, grid, current, true, theirs));
    List<Point> level =
        Curves.graph(
            Stream.of(PULSES.least(), current, PULSES.most()).distinct().toList(), n -> endless);
    String source = link.source() == Source.DECOY ? "perfect decoys" : link.source().inWords();
    curves.add(
        new Series("endless", "endless run with " + source, Role.REFERENCE, Mark.DOTTED, level),
        "the endless run",
        NO_KEY);
    List<Series> series = curves.with(Curves.current(context.point(current, asked)));
    double standard = context.standard(link);
    LinkResult result = context.current();
    String caption =
        result.keyLength() == 0 || link.source() != Source.DECOY || Double.isNaN(standard)
            ? "A longer run loses less to statistics."
            : standard > 0
                ? "Here our proof gives "
                    + Numerals.down(result.rate() / standard, 3)
                    + " times the key of the standard analysis"
                    + (link.isInexact() ? ", which assumes exact intensities." : ".")
                : "Here the standard analysis gives no key.";
    String pass =
        link.has(LOSS_PROFILE)
            ? "The clock changes. The pass is fixed, and so are the dark counts for each pulse (not"
                + " in Hz)."
            : "";
    return new FigureBuilder("Key rate against pulses")
        .caption(caption)
        .axes(
            Axes.log(Quantity.of(PULSES), "Pulses N", PULSES.least(), 1.5 * PULSES.most()),
            rates(series))
        .add(series)
        .note(
            Stream.of(pass, held(link), curves.note())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")))
        .context(pass.isEmpty() ? List.of() : List.of(pass))
        .context(curves.context());
  }

  private static Optional<String> reach(String name, List<Point> points) {
    return points.stream()
        .filter(point -> point.y() > 0)
        .max(Comparator.comparingDouble(Point::x))
        .map(last -> Numerals.down(last.x(), 3) + " km with " + name);
  }

  /** Returns a round distance a little past the reach of single photons. */
  private static double end(LinkContext context) {
    Link ideal =
        context.link().without(SETTINGS).with(Map.of(SOURCE, Source.SINGLE_PHOTON, DISTANCE, 0.0));
    if (ideal.longest() == DISTANCE.most() || ideal.longest() == 0) {
      return 300;
    }
    double reach =
        Bisection.last(
                    km -> context.best(ideal.with(DISTANCE, km)).keyLength() > 0,
                    ideal.longest(),
                    6)
                .orElse(0)
            + ideal.longest() / 32;
    double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1e-6, reach / STEPS))));
    return STEPS
        * unit
        * DoubleStream.of(1, 1.25, 2, 2.5, 5, 6.25, 10)
            .filter(step -> STEPS * unit * step >= reach)
            .findFirst()
            .orElse(10);
  }

  /**
   * Computes a curve from the end where it has key to its first point with none, and at the current
   * x. More loss or fewer pulses never give more key, so the rest would show nothing.
   *
   * @param rising whether the rate rises with x, on a logarithmic axis
   */
  private static List<Point> curve(
      LinkContext context,
      List<Double> grid,
      double current,
      boolean rising,
      DoubleFunction<Point> at) {
    List<Double> order =
        IntStream.range(0, grid.size())
            .filter(i -> !context.isDraft() || i % 2 == 0 || i == grid.size() - 1)
            .mapToObj(grid::get)
            .sorted(rising ? Comparator.<Double>reverseOrder() : Comparator.<Double>naturalOrder())
            .toList();
    List<Point> points = new ArrayList<>();
    for (int from = 0;
        from < order.size() && points.stream().allMatch(point -> point.y() > 0);
        from += 2) {
      points.addAll(context.points(order.subList(from, Math.min(order.size(), from + 2)), at));
    }
    int keyed = (int) points.stream().takeWhile(point -> point.y() > 0).count();
    if (keyed < points.size()) {
      Point none = points.get(keyed);
      points.subList(keyed, points.size()).clear();
      for (int i = 0; i < (context.isDraft() ? 1 : HALVINGS) && keyed > 0; i++) {
        double some = points.get(points.size() - 1).x();
        Point middle =
            at.apply(rising ? Math.rint(Math.sqrt(some * none.x())) : (some + none.x()) / 2);
        if (middle.y() > 0) {
          points.add(middle);
        } else {
          none = middle;
        }
      }
      points.add(none);
    }
    points.add(at.apply(current));
    return points.stream().distinct().sorted(Comparator.comparingDouble(Point::x)).toList();
  }

  private static Series ours(Source source, List<Point> points) {
    String id = source.toString();
    return switch (source) {
      case DECOY -> new Series(id, "decoy states", Role.RESULT, Mark.LINE, points);
      case LASER -> new Series(id, "plain laser", Role.ALTERNATIVE, Mark.DASH_DOT, points);
      case SINGLE_PHOTON -> new Series(id, "single photons", Role.BEST, Mark.DASHED, points);
    };
  }

  private static void addStandard(LinkContext context, LinkCurves curves, List<Point> points) {
    Link link = context.link();
    String why = Double.isNaN(context.standard(link)) ? StandardAnalysis.whyNone(link) : NO_KEY;
    String label =
        "standard decoy analysis (Lim et al.)" + (isInexact(link) ? ", exact intensities" : "");
    Series curve =
        new Series("standard", label, Role.COST, Mark.LINE_SQUARES, points, 0, Origin.THEIRS);
    curves.add(curve, STANDARD, context.clash(Source.DECOY).orElse(why));
  }

  /**
   * Unlike {@link Link#isInexact}, this ignores the source, since the standard analysis always uses
   * decoys.
   */
  private static boolean isInexact(Link link) {
    return link.get(INTENSITY_TOLERANCE) + link.get(VACUUM_LEAK) > 0;
  }

  private static String held(Link link) {
    List<String> names =
        SETTINGS.stream()
            .filter(link::has)
            .map(one -> LinkFigureRules.INSTANCE.words(one, link.get(one)))
            .toList();
    return names.isEmpty() ? "" : "Fixed in each curve that uses it: " + Prose.list(names) + ".";
  }

  /**
   * Returns the axis of rates, with the top of every curve in view. The bottom ignores each curve's
   * two lowest points, which fall steeply, and the tails of the limits, which go on past any key.
   */
  private static Axis rates(List<Series> series) {
    DoubleSummaryStatistics held = new DoubleSummaryStatistics();
    for (Series one : series) {
      double[] rates = Curves.heights(one).filter(rate -> rate > 0).sorted().toArray();
      int last = rates.length - 1;
      if (last >= 0) {
        held.accept(rates[last]);
        held.accept(rates[one.role() == Role.REFERENCE ? last : Math.min(2, last)]);
      }
    }
    double top = held.getCount() == 0 ? 1e-3 : held.getMax();
    double foot = held.getMin() < top ? held.getMin() : top / 1e3;
    return Axes.log(
        Quantity.RATE,
        "Rate (bits/pulse)",
        Math.pow(10, Math.floor(Math.log10(Math.min(foot, top / 20)))),
        Math.pow(10, Math.ceil(2 * Math.log10(top) + 0.2) / 2));
  }
}
