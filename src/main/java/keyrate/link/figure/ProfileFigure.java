package keyrate.link.figure;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.link.advice.LinkWords;

/** A link's loss against time, and the part of it that is kept. */
final class ProfileFigure {
  private ProfileFigure() {}

  static FigureBuilder build(LinkContext context) {
    Link link = context.current().link();
    LossProfile profile = link.find(LOSS_PROFILE).orElse(null);
    FigureBuilder figure = new FigureBuilder("Loss against time");
    if (profile == null) {
      double loss = link.get(DISTANCE) * link.get(ATTENUATION);
      List<Point> level =
          IntStream.rangeClosed(0, 10)
              .mapToObj(i -> point(link.seconds() * i / 10, loss, link))
              .toList();
      return axes(figure, level)
          .series("kept", "the fibre", Role.RESULT, Mark.LINE, level)
          .caption("A fibre’s loss never changes.")
          .note("This link has no loss profile, so its loss never changes.");
    }
    // Seconds since 1970 would make unreadable ticks.
    double start =
        Math.abs(profile.samples().get(0).time()) > 1e6 ? profile.samples().get(0).time() : 0;
    List<Point> all = new ArrayList<>();
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < profile.samples().size(); i++) {
      double time = profile.samples().get(i).time() - start;
      double loss = profile.samples().get(i).loss();
      if (i > 0 && !profile.isJoined(i)) {
        all.add(new Point(time, Double.NaN));
      }
      all.add(new Point(time, loss));
      if (loss <= link.mostLoss()) {
        kept.add(point(time, loss, link));
      }
    }
    Axis time = axes(figure, all).build().view().x();
    figure
        .series("profile", "the channel’s loss", Role.TANGENT, Mark.LINE, all)
        .series("kept", "the part that is kept", Role.RESULT, Mark.DOTS, kept);
    boolean whole = kept.size() == profile.samples().size();
    if (!whole) {
      List<Point> cut = Curves.graph(List.of(time.min(), time.max()), any -> link.mostLoss());
      figure.series("max-loss", "greatest loss kept", Role.REFERENCE, Mark.DASHED, cut);
    }
    String rest = context.link().has(MAX_LOSS) ? "" : " The rest would cost more than it gives.";
    return figure.caption(
        context.current().keyLength() == 0
            ? "The part of the pass that is kept gives no key."
            : whole
                ? "The whole pass makes the key."
                : "The key comes from " + LinkWords.kept(link).orElseThrow() + "." + rest);
  }

  private static Point point(double time, double loss, Link link) {
    return new Point(time, loss, Double.NaN, link);
  }

  private static FigureBuilder axes(FigureBuilder figure, List<Point> points) {
    DoubleSummaryStatistics losses =
        points.stream()
            .mapToDouble(Point::y)
            .filter(loss -> loss <= Link.MOST_DECIBELS + 1e-9)
            .summaryStatistics();
    Axis x = Axes.linear(Quantity.of(LossProfile.TIME), "Time (s)", 0, 1);
    Axis y = Axes.linear(Quantity.of(LOSS.key()), "Loss of the channel (dB)", 0, 1);
    return figure.axes(
        Axes.around(x, points.stream().mapToDouble(Point::x)),
        Axes.around(y, DoubleStream.of(losses.getMin() - 0.5, losses.getMax() + 0.5)));
  }
}
