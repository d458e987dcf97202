package keyrate.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.text.Schema;
import keyrate.ui.task.LiveResult;
import keyrate.ui.task.TaskService;

/** Creates the results that follow the scenario on screen, and tracks whether any has stalled. */
public final class Results {
  private final Document document;
  private final TaskService tasks;
  private final ResultCache cache;
  private final ResultCache drafts;
  private final List<LiveResult<?>> followers = new ArrayList<>();
  private final ReadOnlyBooleanWrapper stalled = new ReadOnlyBooleanWrapper();

  public Results(Document document, TaskService tasks, ResultCache cache) {
    this.document = document;
    this.tasks = tasks;
    this.cache = cache;
    this.drafts = cache.forDrafts();
  }

  /** Computes a value from its inputs. During a drag, the cache may give rougher answers. */
  public interface Computation<I, T> {
    T apply(I inputs, ResultCache cache, Work work);
  }

  /** Returns a new value that follows part of one subject's values, once it is made active. */
  public <V, T> LiveResult<T> follow(
      Schema<V> schema, UnaryOperator<V> inputs, Computation<V, T> compute) {
    return follow(
        all -> Scenario.of(schema, inputs.apply(all.values(schema))),
        (part, store, work) -> compute.apply(part.values(schema), store, work));
  }

  /** Returns a new value that follows part of the scenario, once it is made active. */
  public <T> LiveResult<T> follow(
      UnaryOperator<Scenario> inputs, Computation<Scenario, T> compute) {
    LiveResult<T> live =
        new LiveResult<>(
            tasks,
            document.scenarioProperty(),
            inputs,
            document.draggingProperty(),
            (wanted, draft, work) -> compute.apply(wanted, draft ? drafts : cache, work));
    followers.add(live);
    ChangeListener<Object> update =
        (property, before, now) -> stalled.set(followers.stream().anyMatch(LiveResult::isStalled));
    live.problemProperty().addListener(update);
    live.activeProperty().addListener(update);
    return live;
  }

  /**
   * Returns a way to work out one value after another from the exact cache. A newer request
   * displaces an older.
   */
  public <T> Consumer<BiFunction<ResultCache, Work, T>> lane(
      Consumer<T> onResult, Consumer<Throwable> onFailure) {
    TaskService.Lane<T> lane = tasks.liveLane(onResult, onFailure);
    return job -> lane.request(work -> job.apply(cache, work));
  }

  /** Whether something on screen was cancelled or failed, and so shows earlier settings. */
  public ReadOnlyBooleanProperty stalledProperty() {
    return stalled.getReadOnlyProperty();
  }

  /** Computes again whatever was cancelled. */
  public void resume() {
    followers.forEach(LiveResult::refresh);
  }
}
