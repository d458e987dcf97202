package keyrate.subject.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Origin;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.FigureRules;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.text.Schema;
import keyrate.text.Values;

/** Solves each point of a sweep, and draws a curve for each value. */
public record SweepFigure<V>(Sweepable<V> subject, Sweep sweep) implements FigureKind.Builder<V> {
  /** The lines differ in their dashes too, for print without colour. */
  private static final List<Mark> MARKS =
      List.of(Mark.LINE, Mark.DASHED, Mark.DASH_DOT, Mark.DOTTED);

  /** So few points get dots, since the lines between them are not results. */
  private static final int FEW = 12;

  private record Attempt(Point point, List<String> remarks, String failure) {}

  @Override
  public Optional<FigureKind.Builder<V>> following(Scenario scenario) {
    return Optional.of(new SweepFigure<>(subject, subject.in(scenario)));
  }

  @Override
  public Set<Parameter<?>> swept() {
    Schema<V> schema = subject.schema();
    Set<Parameter<?>> swept = new HashSet<>();
    for (String typed :
        Stream.concat(Stream.of(sweep.x(), sweep.each()), sweep.held().keySet().stream())
            .toList()) {
      // A loss can set either of two parameters. It sets the first unless that is given too.
      schema
          .names()
          .keyOf(Varied.nameIn(typed))
          .flatMap(
              key ->
                  schema.parameters().stream()
                      .filter(one -> schema.sets(key, one) && !swept.contains(one))
                      .findFirst())
          .ifPresent(swept::add);
    }
    return swept;
  }

  /**
   * A sweep that does not suit the values gives an empty plot that says why, since the values may
   * soon change.
   */
  @Override
  public Figure build(V values, ResultCache cache, Work work) {
    try {
      return draw(SweepPlan.of(subject, sweep, values), cache, work);
    } catch (BadInputException e) {
      return new FigureBuilder("Nothing to draw")
          .problems(List.of(String.valueOf(e.getMessage())))
          .build();
    }
  }

  private Figure draw(SweepPlan<V> plan, ResultCache cache, Work work) {
    List<Object> xs = cache.isDraft() ? thinned(plan.x().values()) : plan.x().values();
    List<Integer> all = IntStream.range(0, plan.curves() * xs.size()).boxed().toList();
    Function<Integer, Attempt> solve =
        i -> attempt(plan, i / xs.size(), xs.get(i % xs.size()), cache, work);
    // A draft takes one thread, which leaves a core free for the headline and the window.
    List<Attempt> attempts =
        cache.isDraft() ? all.stream().map(solve).toList() : work.map(all, solve);

    Output y = plan.y();
    // Which settings a result other than the key depends on is easier seen than said.
    if (!y.isKey()
        && xs.size() > 1
        && all.stream()
            .allMatch(
                i -> attempts.get(i).point().y() == attempts.get(i - i % xs.size()).point().y())) {
      throw new BadInputException(
          plan.x().key() + " has no effect on " + y + " here: every point gives the same");
    }
    FigureBuilder figure =
        new FigureBuilder(y.name() + " against " + Varied.inSentence(plan.x().title()));
    // With several curves, the name of each has its own warning.
    figure.afterTitle(
        plan.each().isEmpty() ? subject.figure().rules().qualifiers(plan.base()) : "");
    List<String> names = names(plan);
    for (int curve = 0; curve < plan.curves(); curve++) {
      List<Attempt> own = attempts.subList(curve * xs.size(), (curve + 1) * xs.size());
      figure.add(series(plan, curve, names.get(curve), own.stream().map(Attempt::point).toList()));
      figure.problems(gaps(plan.x(), names.get(curve), own).stream().toList());
    }
    List<String> notes = plan.notes();
    double[] heights =
        attempts.stream().mapToDouble(one -> one.point().y()).filter(Double::isFinite).toArray();
    return figure
        .axes(SweepAxes.x(plan.x()), SweepAxes.y(y, heights))
        .note(String.join(" ", notes))
        .context(notes)
        .context(attempts.stream().flatMap(one -> one.remarks().stream()).distinct().toList())
        .caption(highest(plan, figure.build()) + caption(plan))
        .build();
  }

  private List<Object> thinned(List<Object> xs) {
    int count = Math.min(xs.size(), subject.draftPoints());
    return IntStream.range(0, count)
        .mapToObj(i -> xs.get(i * (xs.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  private Attempt attempt(SweepPlan<V> plan, int curve, Object at, ResultCache cache, Work work) {
    double x = Varied.number(at);
    work.check();
    try {
      Sweepable.Solved<V> solved = subject.solve(plan.point(curve, at), plan.y(), cache, work);
      String failure = Double.isNaN(solved.value()) ? "the result has no " + plan.y() : "";
      return new Attempt(
          new Point(x, solved.value(), Double.NaN, solved.used()), solved.remarks(), failure);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Attempt(
          new Point(x, Double.NaN), List.of(), Objects.toString(e.getMessage(), e.toString()));
    }
  }

  /**
   * Names each curve by its value, and by any choice that has to change with it, as a protocol's
   * bound may.
   */
  private List<String> names(SweepPlan<V> plan) {
    Varied each = plan.each().orElse(null);
    if (each == null) {
      return List.of("");
    }
    FigureRules<V> rules = subject.figure().rules();
    Set<Parameter<?>> leftOut =
        rules.schema().parameters().stream()
            .filter(one -> !one.type().isEnum() || one == each.parameter())
            .collect(Collectors.toSet());
    List<List<V>> firsts =
        IntStream.range(0, plan.curves()).mapToObj(curve -> plan.firstPoints(curve, 1)).toList();
    List<V> all = firsts.stream().flatMap(List::stream).toList();
    List<String> names = new ArrayList<>();
    for (Object value : each.values()) {
      StringBuilder name =
          new StringBuilder(
              each.isPlain()
                  ? rules.words(each.parameter(), value)
                  : (Varied.inSentence(each.title())
                          + " = "
                          + Values.print(value)
                          + " "
                          + each.unit())
                      .strip());
      for (V first : firsts.get(names.size())) {
        rules.differences(first, all, leftOut).forEach(more -> name.append(", ").append(more));
        name.append(rules.qualifiers(first));
      }
      names.add(name.toString());
    }
    return names;
  }

  private static Series series(SweepPlan<?> plan, int curve, String name, List<Point> points) {
    String id =
        plan.each().map(each -> each.typed(each.values().get(curve))).orElse(plan.y().key());
    Mark mark =
        plan.x().values().size() > FEW
            ? MARKS.get(curve % MARKS.size())
            : curve % 2 == 0 ? Mark.LINE_DOTS : Mark.LINE_SQUARES;
    boolean noKey = plan.y().isKey() && points.stream().allMatch(point -> point.y() <= 0);
    Origin origin = Origin.OURS.named(name.isEmpty() ? id : name).leading(name);
    return new Series(
        id,
        noKey ? (name.isEmpty() ? "" : name + ": ") + "no key" : name,
        Role.RESULT,
        mark,
        points,
        curve,
        origin);
  }

  private static Optional<String> gaps(Varied x, String name, List<Attempt> curve) {
    List<Attempt> failed = curve.stream().filter(one -> !one.failure().isEmpty()).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                "No point%s at %s = %s%s: %s"
                    .formatted(
                        name.isEmpty() ? "" : " for " + name,
                        x.key(),
                        x.typed(first.point().x()),
                        failed.size() == 1
                            ? ""
                            : ", nor at %s more up to %s"
                                .formatted(
                                    failed.size() - 1,
                                    x.typed(failed.get(failed.size() - 1).point().x())),
                        first.failure()));
  }

  /** A curve need not rise or fall all along, so its top is what is worth telling. */
  private static String highest(SweepPlan<?> plan, Figure figure) {
    double top = figure.series().stream().flatMapToDouble(Curves::heights).max().orElse(0);
    for (Series curve : figure.series()) {
      for (Point point : curve.points()) {
        if (point.y() == top && top > 0) {
          String whose = plan.each().isPresent() ? " for " + Curves.name(curve) : "";
          return "The highest value is %s%s, with %s at %s. "
              .formatted(
                  Numerals.down(top, 4),
                  whose,
                  Varied.inSentence(plan.x().label()),
                  Numerals.rounded(point.x(), 4));
        }
      }
    }
    return "";
  }

  private String caption(SweepPlan<V> plan) {
    boolean searches = subject.figure().rules().searches(plan.base(), plan.swept()).isPresent();
    return "Everything else is as in the side panel"
        + (searches ? ", and is optimised at each point if it is kept optimal." : ".");
  }
}
