package keyrate.subject;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.refusal.Remedy;
import keyrate.search.Work;
import keyrate.support.Resources;
import keyrate.text.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A kind of system whose key can be computed, such as the qubit protocols or a lossy link. The
 * window, the commands and the files work through this class, and need not know which it is.
 *
 * @param <V> a valid, immutable choice of its values
 */
public abstract class Subject<V> {
  /**
   * A subject's names on the command line and in files.
   *
   * @param command the command that solves it
   * @param values the key of its values in a scenario, or empty for the top level
   * @param certificate the kind of its certificates
   */
  public record Keys(
      String command, String values, String pins, String sweep, String certificate) {}

  private final FigureRules<V> rules;
  private final Keys keys;

  private final Map<String, String> words;

  protected Subject(FigureRules<V> rules, Keys keys) {
    this.rules = rules;
    this.keys = keys;

    this.words = Resources.entries(Resources.text(getClass(), keys.command() + ".txt"));
  }

  public Schema<V> schema() {
    return rules.schema();
  }

  public FigureRules<V> rules() {
    return rules;
  }

  public Keys keys() {
    return keys;
  }

  public Optional<FigureKind<V>> figure(String name) {
    return figures().filter(one -> one.name().equals(name)).findFirst();
  }

  /** They are listed only when asked for, so that a command that draws nothing starts sooner. */
  protected abstract Stream<FigureKind<V>> figures();

  /** Returns a named piece of wording from the text file beside the subject's class. */
  public String say(String purpose) {
    return Objects.requireNonNull(words.get(purpose), purpose);
  }

  /** Returns a heading and some paragraphs on what "certified" means for it. */
  public List<String> whatIsCertified() {
    return say("certified").lines().toList();
  }

  public abstract Summary<V> headline(V values, ResultCache cache, Work work);

  /** Returns the values with which the window first opens. */
  protected V firstValues() {
    return schema().defaults();
  }

  /**
   * Returns a scenario in which this subject is as at the start, with no pins, sweep or overlays.
   */
  public Scenario reset(Scenario scenario) {
    return rules.withoutOverlays(
        scenario.with(schema(), firstValues(), List.of()).withSweep(schema(), Optional.empty()));
  }

  /** Refuses, with the reason, values for which there can be no certificate. */
  public void requireCertified(V values) {}

  /** Returns the JSON of the certificate of some values' result. */
  public abstract Map<String, Object> certificate(V values, ResultCache cache, Work work);

  /** Returns the columns that say how far a point of a figure can be trusted. */
  public abstract Map<String, Object> standing(V values);

  /** Returns the columns of a table of results. */
  public abstract List<String> columns();

  /** Returns what would help a table in which no column is a parameter. */
  protected Remedy namingAColumn() {
    return Remedy.naming(Remedy.Action.NAME, schema().length().key());
  }

  /**
   * Returns optional result columns. A table gets them only if its input has those columns already.
   */
  protected List<String> details() {
    return List.of();
  }

  /** Returns a thread-safe way to solve the rows of one table. It gives a row's results by name. */
  protected abstract Function<V, Map<String, @Nullable Object>> solver(List<String> details);

  /** Returns a remark on a solved row, with {@code %s} for the count of such rows. */
  protected abstract Optional<String> remark(V base, V row, Map<String, @Nullable Object> results);

  @Override
  public String toString() {
    return say("name");
  }
}
