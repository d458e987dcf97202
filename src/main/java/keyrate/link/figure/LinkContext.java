package keyrate.link.figure;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.kit.FigureBuilder;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.Source;
import keyrate.link.search.LinkResult;
import keyrate.rate.BadInputException;
import keyrate.search.Work;

/** What a builder has to hand while it makes one figure of a link. */
record LinkContext(Link link, LinkCache cache, Work work, AtomicBoolean openGap) {
  LinkContext(Link link, LinkCache cache, Work work) {
    this(link, cache, work, new AtomicBoolean());
  }

  boolean isDraft() {
    return cache.isDraft();
  }

  /**
   * Computes points. Drafts run one at a time on a single thread, which leaves a core free for the
   * headline and the window.
   */
  List<Point> points(List<Double> xs, DoubleFunction<Point> at) {
    if (!isDraft()) {
      return work.map(xs, at::apply);
    }
    synchronized (cache) {
      return xs.stream().map(at::apply).toList();
    }
  }

  LinkResult current() {
    return best(link);
  }

  LinkResult best(Link other) {
    LinkResult result = cache.best(other, work);
    openGap.compareAndSet(false, !result.converged());
    return result;
  }

  Point point(double x, Link other) {
    LinkResult result = best(other);
    return new Point(x, result.rate(), Double.NaN, result.link());
  }

  /** Returns the standard analysis's rate, or NaN where it does not apply. */
  double standard(Link other) {
    return clash(Source.DECOY).isPresent()
        ? Double.NaN
        : cache.standard(other.with(LinkParameters.SOURCE, Source.DECOY), work).orElse(Double.NaN);
  }

  /** Returns why the fixed settings are invalid for another source, if they are. */
  Optional<String> clash(Source source) {
    try {
      link.with(LinkParameters.SOURCE, source);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  Figure build(Function<LinkContext, FigureBuilder> builder) {
    FigureBuilder figure = builder.apply(this);
    Optional<String> advice = cache.advice(link, work);
    figure.context(List.of(LinkResult.STANDING));
    advice.ifPresent(
        why -> figure.afterTitle(" (currently no key)").context(List.of("No key. " + why)));
    return figure.context(openGap.get() ? List.of(LinkResult.OPEN_GAP) : List.of()).build();
  }
}
