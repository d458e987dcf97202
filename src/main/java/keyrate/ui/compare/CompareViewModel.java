package keyrate.ui.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.Output;
import keyrate.subject.sweep.Suggestions;
import keyrate.subject.sweep.SweepPlan;
import keyrate.subject.sweep.Sweepable;
import keyrate.subject.sweep.Varied;
import keyrate.text.Prose;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.ui.document.Document;
import keyrate.ui.document.Viewpoints;
import keyrate.ui.notice.Notices;
import org.jspecify.annotations.Nullable;

/**
 * Which figure the Compare tab shows, and the sentence that describes it: show y against x, for
 * each of some values.
 */
public final class CompareViewModel {
  /** What a picker shows for a figure that is no sweep. */
  private static final String NONE = "–";

  /** One entry of a picker. */
  public record Pick(String name, Runnable action) {}

  private final Document document;
  private final Notices notices;
  private final ObjectProperty<FigureKind<?>> chosen =
      new SimpleObjectProperty<>(Example.ALL.get(0).kind());
  private final ObjectBinding<@Nullable Sweep> sweep;
  private final Map<List<Object>, ViewState.Plot> putAside = new HashMap<>();
  private long identity;
  public final SweepField range;
  public final SweepField steps;
  public final SweepField list;

  public CompareViewModel(Document document, Notices notices) {
    this.document = document;
    this.notices = notices;
    this.sweep = Bindings.createObjectBinding(this::described, chosen, document.scenarioProperty());
    this.range =
        field(
            now -> Varied.valuesIn(now.x()),
            (now, text) -> now.withX(Varied.nameIn(now.x()) + "=" + text));
    this.steps =
        field(
            now -> Varied.isRange(now.x()) ? Integer.toString(now.steps()) : "",
            (now, text) -> now.withSteps(Sweep.readSteps(text)));
    this.list =
        field(
            now -> Varied.valuesIn(now.each()),
            (now, text) ->
                now.withEach(text.isEmpty() ? "" : Varied.nameIn(now.each()) + "=" + text));
    document
        .scenarioProperty()
        .subscribe(
            (before, now) -> {
              Subjects.sweeps()
                  .forEach(one -> followAxes(one.figure(), one.in(before), one.in(now)));
              identity = document.identity();
            });
    this.identity = document.identity();
  }

  private SweepField field(Function<Sweep, String> part, BiFunction<Sweep, String, Sweep> change) {
    return new SweepField(
        document,
        sweep.map(part).orElse(""),
        text -> {
          Sweep next = change.apply(start(), text);
          check(subject(), next);
          show(subject(), next);
        });
  }

  private <V> void check(Sweepable<V> subject, Sweep next) {
    SweepPlan.unchecked(subject, next, document.scenario().values(subject.schema()));
  }

  /**
   * A zoom or a title that was meant for another axis would mislead. It is put aside until those
   * axes come back.
   */
  private void followAxes(FigureKind<?> kind, Sweep before, Sweep now) {
    Function<Sweep, List<Object>> axes =
        one ->
            List.of(
                document.identity(),
                kind,
                Varied.nameIn(one.x()),
                Varied.nameIn(one.each()),
                one.y());
    Viewpoints viewpoints = document.viewpoints();
    if (!axes.apply(before).equals(axes.apply(now))) {
      if (identity == document.identity()) {
        putAside.put(axes.apply(before), viewpoints.seen(kind));
      }
      viewpoints.restore(kind, putAside.getOrDefault(axes.apply(now), ViewState.Plot.WHOLE));
    } else if (!before.x().equals(now.x())) {
      ViewState.Plot seen = viewpoints.seen(kind);
      viewpoints.restore(kind, new ViewState.Plot(Optional.empty(), seen.hidden(), seen.words()));
    }
  }

  public ObjectProperty<FigureKind<?>> chosenProperty() {
    return chosen;
  }

  private Sweepable<?> subject() {
    return Subjects.sweeps().stream()
        .filter(one -> one.figure().rules().equals(chosen.get().rules()))
        .findFirst()
        .orElseThrow();
  }

  private @Nullable Sweep described() {
    return subject().figure().equals(chosen.get())
        ? subject().in(document.scenario())
        : Example.ALL.stream()
            .filter(one -> one.kind().equals(chosen.get()))
            .findFirst()
            .flatMap(Example::sweep)
            .orElse(null);
  }

  /** Returns the sweep that a change starts from. */
  private Sweep start() {
    return Objects.requireNonNullElse(sweep.get(), subject().in(document.scenario()));
  }

  private void show(Sweepable<?> subject, Sweep next) {
    show(subject, next, document.scenario());
  }

  private <V> void show(Sweepable<V> subject, Sweep next, Scenario scenario) {
    document.edit(
        scenario.withSweep(
            subject.schema(),
            Optional.of(next)
                .filter(one -> !one.equals(subject.usual(scenario.values(subject.schema()))))));
    chosen.set(subject.figure());
  }

  public List<Pick> examples() {
    return Example.ALL.stream().map(one -> new Pick(one.title(), () -> load(one))).toList();
  }

  /** A sweep among the examples is meant to be handed in as it is, so it gets enough tangents. */
  private void load(Example example) {
    document.commitDrafts();
    document.revertDrafts();
    chosen.set(example.kind());
    if (subject().figure().equals(example.kind())) {
      Scenario enough = example.kind().rules().withEnoughTangents(document.scenario());
      if (!enough.equals(document.scenario())) {
        notices.tell("This example uses 100 tangents, as the paper does.");
      }
      show(subject(), example.sweep().orElseThrow(), enough);
    }
  }

  ObservableValue<String> y() {
    return sweep
        .map(
            now ->
                subject().outputs().stream()
                    .filter(one -> UserText.fold(one.key()).equals(UserText.fold(now.y())))
                    .findFirst()
                    .map(Output::name)
                    .orElse(now.y()))
        .orElse(NONE);
  }

  ObservableValue<String> x() {
    return sweep.map(now -> nameOf(now.x())).orElse(NONE);
  }

  ObservableValue<String> each() {
    return sweep.map(now -> now.each().isBlank() ? "Nothing" : nameOf(now.each())).orElse(NONE);
  }

  private String nameOf(String typed) {
    Schema<?> schema = subject().schema();
    return keyIn(schema, typed)
        .map(key -> Varied.title(key, schema.parameter(key)))
        .orElse(Varied.nameIn(typed));
  }

  private static Optional<String> keyIn(Schema<?> schema, String typed) {
    return schema.names().keyOf(Varied.nameIn(typed));
  }

  public List<Pick> results() {
    return subject().outputs().stream()
        .map(one -> new Pick(one.name(), () -> show(subject(), start().withY(one.key()))))
        .toList();
  }

  /**
   * Returns the parameters that can be the x axis, under the name of their subject. The subject in
   * view comes first.
   */
  public Map<String, List<Pick>> axes() {
    Map<String, List<Pick>> axes = new LinkedHashMap<>();
    Stream.concat(Stream.of(subject()), Subjects.sweeps().stream())
        .forEach(
            subject ->
                axes.putIfAbsent(
                    Prose.sentence(
                        Subjects.drawing(subject.figure().name()).orElseThrow().toString()),
                    picks(
                        subject.schema(),
                        key -> Varied.isNumber(subject.schema().parameter(key)),
                        key -> pickX(subject, key))));
    return axes;
  }

  private static List<Pick> picks(
      Schema<?> schema, Predicate<String> fits, Consumer<String> action) {
    return Varied.keysOf(schema).stream()
        .filter(key -> key.equals(schema.parameter(key).key()) && fits.test(key))
        .map(key -> new Pick(Varied.name(schema.parameter(key)), () -> action.accept(key)))
        .toList();
  }

  private void pickX(Sweepable<?> subject, String key) {
    Schema<?> schema = subject.schema();
    Sweep before = subject.equals(subject()) ? start() : subject.in(document.scenario());
    boolean clash =
        keyIn(schema, before.each()).filter(each -> overlap(schema, each, key)).isPresent();
    boolean same = keyIn(schema, before.x()).equals(Optional.of(key));
    show(
        subject,
        same
            ? before
            : before
                .withX(range(schema, key))
                .withEach(clash ? "" : before.each())
                .holding(Map.of()));
  }

  private <V> String range(Schema<V> schema, String key) {
    return Suggestions.range(schema, key, document.scenario().values(schema));
  }

  private static boolean overlap(Schema<?> schema, String one, String other) {
    return schema.sets(one, schema.parameter(other)) || schema.sets(other, schema.parameter(one));
  }

  public List<Pick> families() {
    Schema<?> schema = subject().schema();
    Optional<String> x = keyIn(schema, start().x());
    List<Pick> picks =
        new ArrayList<>(List.of(new Pick("Nothing (one curve)", () -> pickEach(""))));
    picks.addAll(
        picks(
            schema,
            key -> x.filter(axis -> overlap(schema, axis, key)).isEmpty(),
            key -> pickEach(suggested(schema, key))));
    return picks;
  }

  private <V> String suggested(Schema<V> schema, String key) {
    return keyIn(schema, start().each()).equals(Optional.of(key))
        ? start().each()
        : Suggestions.list(schema, key, document.scenario().values(schema));
  }

  private void pickEach(String each) {
    show(
        subject(),
        each.equals(start().each()) ? start() : start().withEach(each).holding(Map.of()));
  }
}
