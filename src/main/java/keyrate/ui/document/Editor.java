package keyrate.ui.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import keyrate.rate.Parameter;
import keyrate.subject.Subject;
import keyrate.subject.Summary;
import keyrate.support.Choice;
import keyrate.text.DecimalMark;
import keyrate.text.Schema;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.LiveResult;

/** Changes one subject's values in the document, and follows the result for those values. */
public abstract class Editor<V> {
  protected final Document document;
  private final Subject<V> subject;
  private final Schema<V> schema;
  protected final Notices notices;

  protected Editor(Subject<V> subject, Document document, Notices notices) {
    this.subject = subject;
    this.schema = subject.schema();
    this.document = document;
    this.notices = notices;
  }

  public Subject<V> subject() {
    return subject;
  }

  public Document document() {
    return document;
  }

  public abstract LiveResult<? extends Summary<V>> headline();

  /** Returns the values with every searchable setting left for the search to choose. */
  public abstract V optimal();

  /** Returns the values with the searched settings that have sliders fixed as in {@code best}. */
  public abstract V held(V best);

  public V values() {
    return document.scenario().values(schema);
  }

  public <T> ObservableValue<T> of(Function<V, T> part) {
    return document.scenarioProperty().map(scenario -> part.apply(scenario.values(schema)));
  }

  public void change(V next) {
    schema.lost(values(), next).ifPresent(notices::tell);
    List<String> known = caveats(values());
    for (String caveat : caveats(next)) {
      if (!known.contains(caveat)) {
        notices.report("", List.of(caveat), () -> caveats(values()).contains(caveat));
      }
    }
    document.edit(document.scenario().with(schema, next));
  }

  protected List<String> caveats(V values) {
    return schema.caveats(values, Set.of());
  }

  /** Sets one value, and adjusts any others that depend on it. */
  public abstract <T> void set(Parameter<T> parameter, T value);

  /** Sets one value from the text of its field. */
  public <T> void type(Parameter<T> parameter, String text) {
    Object value =
        schema.parse(values(), Map.of(parameter.key(), text), DecimalMark.UNKNOWN).get(parameter);
    set(parameter, parameter.type().cast(Objects.requireNonNull(value)));
  }

  /** Says how the text of a field was read, if it looks like a list. */
  public void explainReading(Parameter<?> parameter, String text) {
    schema
        .readings(Map.of(parameter.key(), text))
        .forEach(reading -> notices.tell("The " + reading + "."));
  }

  /** Applies the better values that the headline offers. */
  public void accept(V offer) {
    change(offer);
  }

  public boolean keepsOptimal(V values) {
    return schema.searched().stream().allMatch(one -> schema.find(values, one).isEmpty());
  }

  /** Returns whether the other values leave a parameter's control with no effect. */
  public boolean isIdle(V values, Parameter<?> parameter) {
    return schema.unused(values).containsKey(parameter);
  }

  public boolean isDefault(V values, Parameter<?> parameter) {
    return schema.find(values, parameter).equals(parameter.byDefault());
  }

  /** Returns whether a choice can be made with the other values. */
  public boolean allows(V values, Choice choice) {
    return true;
  }

  /** Returns the number that a field shows, or NaN. A searched setting shows the best one found. */
  public <T extends Number> Number inUse(Parameter<T> parameter) {

    return schema
        .find(values(), parameter)
        .or(() -> headline().value().flatMap(shown -> schema.find(shown.used(), parameter)))
        .map(Number.class::cast)
        .orElse(Double.NaN);
  }

  public boolean isHeld(Parameter<?> parameter) {
    return schema.find(values(), parameter).isPresent();
  }
}
