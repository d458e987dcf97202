package keyrate.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import keyrate.figure.Figure;
import keyrate.support.Memo;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the searches that the headline and the figures share, for every subject. It is
 * thread-safe.
 */
public final class ResultCache {
  private final Map<Class<?>, Object> searches = new ConcurrentHashMap<>();
  private final Memo<List<Object>, Figure> figures = new Memo<>(16);
  private final @Nullable ResultCache exact;

  /** Makes a cache of exact results, the same as those that the command line gives. */
  public ResultCache() {
    this(null);
  }

  private ResultCache(@Nullable ResultCache exact) {
    this.exact = exact;
  }

  /**
   * Returns a cache for the frames of a drag. Its curves are several times faster, and can lie a
   * little low.
   */
  public ResultCache forDrafts() {
    return new ResultCache(this);
  }

  /** Returns the cache that this one makes drafts for, if it makes drafts. */
  public Optional<ResultCache> exact() {
    return Optional.ofNullable(exact);
  }

  public boolean isDraft() {
    return exact != null;
  }

  /** Returns one subject's searches, which are made when they are first asked for. */
  public <T> T searches(Class<T> type, Supplier<T> make) {
    return type.cast(searches.computeIfAbsent(type, unused -> make.get()));
  }

  /** Returns a part of a figure, which is built again only when its own inputs change. */
  public Figure shared(Object part, Object inputs, Supplier<Figure> build) {
    return figures.get(List.of(part, inputs), build);
  }
}
