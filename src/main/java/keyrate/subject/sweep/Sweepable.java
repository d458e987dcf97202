package keyrate.subject.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.text.Schema;

/** What a sweep must know of a subject, beyond its schema. */
public interface Sweepable<V> {
  /**
   * One point's result.
   *
   * @param used the values with every open setting at its best
   * @param value the output, or NaN if it has none here
   * @param remarks what a reader of the figure must be told of it
   */
  record Solved<V>(V used, double value, List<String> remarks) {}

  /** The remark on a result other than the key, at a point that has none. */
  String CLOSEST = "Where there is no key, this is for the settings that come closest to one.";

  /** Returns the figure that draws the subject's sweep. */
  FigureKind<V> figure();

  default Schema<V> schema() {
    return figure().rules().schema();
  }

  /** Returns the sweep that is drawn until the user chooses one. */
  Sweep usual(V values);

  default Sweep in(Scenario scenario) {
    return scenario.sweep(schema()).orElseGet(() -> usual(scenario.values(schema())));
  }

  List<Output> outputs();

  /** Solves a point as the subject's command does, unless the cache is for drafts. */
  Solved<V> solve(V problem, Output y, ResultCache cache, Work work);

  /** Returns how many points of a curve are quick enough to follow a drag. */
  int draftPoints();

  /** Returns each parameter that has no effect on an output at some values, with the reason. */
  Map<Parameter<?>, String> idle(V values, Output y);

  /** Returns each parameter that cannot keep one value while some others vary, with the reason. */
  default Map<Parameter<?>, String> dropped(Set<Parameter<?>> swept) {
    return Map.of();
  }
}
