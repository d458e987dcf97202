package keyrate.link.figure;

import java.util.Optional;
import java.util.OptionalDouble;
import keyrate.link.Link;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.link.search.StandardAnalysis;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.support.Memo;

/** Remembers the searches that a link's headline and figures share. It is thread-safe. */
public final class LinkCache {
  private final Memo<Link, LinkResult> results = new Memo<>(256);
  private final Memo<Link, OptionalDouble> standards = new Memo<>(256);
  private final Memo<Link, Optional<String>> advice = new Memo<>(8);

  private final boolean draft;

  public static LinkCache in(ResultCache cache) {
    return cache.searches(LinkCache.class, () -> new LinkCache(cache.isDraft()));
  }

  /**
   * A draft cache is used while a slider is dragged. To be quick, it searches from only one start
   * and gives no advice.
   */
  private LinkCache(boolean draft) {
    this.draft = draft;
  }

  boolean isDraft() {
    return draft;
  }

  /**
   * Returns the result. Unless this is a draft, it is exactly what the {@code link} command finds.
   */
  public LinkResult best(Link link, Work work) {
    return results.get(
        link.used(), () -> draft ? LinkSearch.quick(link, work) : LinkSearch.best(link, work));
  }

  OptionalDouble standard(Link link, Work work) {
    return standards.get(link, () -> StandardAnalysis.best(link, work));
  }

  /** Returns why the link gives no key, if it gives none. */
  public Optional<String> advice(Link link, Work work) {
    if (draft) {
      return Optional.of("Let go of the slider to see why.")
          .filter(any -> best(link, work).keyLength() == 0);
    }
    return advice.get(link.used(), () -> LinkAdviser.advise(link, best(link, work), work));
  }
}
