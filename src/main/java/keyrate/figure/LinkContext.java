package keyrate.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.LinkBench;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.link.Source;
import keyrate.rate.BadInputException;
import keyrate.search.Work;

/** What a builder has to hand while it makes one figure of a link. */
final class LinkContext {
  private final Link link;
  private final LinkBench bench;
  private final Work work;
  private volatile boolean openGap;

  LinkContext(Link link, LinkBench bench, Work work) {
    this.link = link;
    this.bench = bench;
    this.work = work;
  }

  Link link() {
    return link;
  }

  boolean isDraft() {
    return bench.isDraft();
  }

  /**
   * Computes points. Drafts take turns on one core, which leaves the other to the headline and the
   * window.
   */
  List<Point> points(List<Double> xs, DoubleFunction<Point> at) {
    if (!isDraft()) {
      return work.map(xs, at::apply);
    }
    synchronized (bench) {
      return xs.stream().map(at::apply).toList();
    }
  }

  LinkResult current() {
    return best(link);
  }

  LinkResult best(Link other) {
    LinkResult result = bench.best(other, work);
    if (!result.converged()) {
      openGap = true;
    }
    return result;
  }

  Point point(double x, Link other) {
    LinkResult result = best(other);
    return new Point(x, result.rate(), Double.NaN, null, result.link());
  }

  /** Whether the link makes no errors at all, where the standard analysis is undefined. */
  static boolean flawless(Link link) {
    return link.get(LinkParameters.DARK_COUNT) == 0 && link.get(LinkParameters.MISALIGNMENT) == 0;
  }

  /** Returns the standard analysis's rate, or NaN where it does not apply. */
  double standard(Link other) {
    if (flawless(other)) {
      return Double.NaN;
    }
    return asSource(other, Source.DECOY)
        .map(decoys -> bench.standard(decoys, work).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  /** Returns a link with another source, unless what is held does not suit that. */
  static Optional<Link> asSource(Link link, Source source) {
    try {
      return Optional.of(link.with(LinkParameters.SOURCE, source));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  Figure build(Function<LinkContext, Figure> builder) {
    Figure figure = builder.apply(this);
    Optional<String> advice = bench.advice(link, work);
    return figure
        .titled(figure.title() + (advice.isPresent() ? " (no key as set)" : ""))
        .withContext(
            Stream.of(
                    Optional.of(LinkResult.STANDING),
                    advice.map(why -> "No key. " + why),
                    Optional.of(LinkResult.OPEN_GAP).filter(any -> openGap))
                .flatMap(Optional::stream)
                .toList());
  }
}
