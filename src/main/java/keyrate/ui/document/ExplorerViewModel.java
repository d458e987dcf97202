package keyrate.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import keyrate.chart.Theme;
import keyrate.entropy.Protocol;
import keyrate.explain.FixedCost;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Headline;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.Points;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.Live;
import keyrate.ui.task.TaskService;

/** The window's state: one scenario, the rules for changing it, and what follows from it. */
public final class ExplorerViewModel {

  private final TaskService tasks;
  private final Workbench bench;
  private final Workbench drafts;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  private final History<Scenario> history = new History<>();
  private final Notices notices = new Notices();
  private final Live<Headline> headline;
  private final List<Live<?>> followers = new ArrayList<>();
  private final ReadOnlyBooleanWrapper stalled = new ReadOnlyBooleanWrapper();
  private boolean dragRecorded;

  public ExplorerViewModel(TaskService tasks, Workbench bench, Scenario start) {
    this.tasks = tasks;
    this.bench = bench;
    this.drafts = bench.forDrafts();
    FixedCost.dropped(start.parameters(), start.drawable().parameters()).ifPresent(notices::warn);
    this.scenario = new ReadOnlyObjectWrapper<>(start.drawable());
    this.headline =
        follow(
            all -> Scenario.of(all.parameters().forRate()),
            (inputs, work) -> Headline.of(inputs.parameters(), bench, work));
    headline.activeProperty().set(true);
  }

  /** Returns a new value that follows part of the scenario, once it is made active. */
  public <T> Live<T> follow(UnaryOperator<Scenario> inputs, BiFunction<Scenario, Work, T> compute) {
    return followWithDrafts(inputs, (wanted, draft, work) -> compute.apply(wanted, work));
  }

  private <T> Live<T> followWithDrafts(
      UnaryOperator<Scenario> inputs, Live.Computation<T> compute) {
    Live<T> live = new Live<>(tasks, scenario, inputs, dragging, compute);
    followers.add(live);
    ChangeListener<Object> update =
        (property, before, now) -> stalled.set(followers.stream().anyMatch(Live::isStalled));
    live.problemProperty().addListener(update);
    live.activeProperty().addListener(update);
    return live;
  }

  public Live<Figure> plot(FigureKind kind) {
    return followWithDrafts(
        kind::inputs, (inputs, draft, work) -> (draft ? drafts : bench).build(kind, inputs, work));
  }

  /** Whether something on screen was cancelled or failed, and so shows earlier settings. */
  public ReadOnlyBooleanProperty stalledProperty() {
    return stalled.getReadOnlyProperty();
  }

  /** Computes again whatever was cancelled. */
  public void resume() {
    followers.forEach(Live::refresh);
  }

  public TaskService tasks() {
    return tasks;
  }

  public Workbench bench() {
    return bench;
  }

  public Notices notices() {
    return notices;
  }

  public Live<Headline> headline() {
    return headline;
  }

  /** Returns the latest result, which may be a moment behind the controls. */
  public Optional<RateResult> result() {
    return headline.value().map(Headline::result);
  }

  public History<Scenario> history() {
    return history;
  }

  public ObjectProperty<Theme> themeProperty() {
    return theme;
  }

  public ReadOnlyBooleanProperty draggingProperty() {
    return dragging.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
    return scenario.getReadOnlyProperty();
  }

  public Scenario scenario() {
    return scenario.get();
  }

  public Parameters parameters() {
    return scenario().parameters();
  }

  /** Calls back now, and whenever the parameters or the result change. */
  public void watch(Runnable listener) {
    scenario.addListener((property, before, now) -> listener.run());
    headline.valueProperty().addListener((property, before, now) -> listener.run());
    listener.run();
  }

  /** Replaces the scenario, as one step that can be undone. A whole drag is one step. */
  public void load(Scenario next) {
    Scenario drawable = next.drawable();
    if (!drawable.equals(scenario())) {
      if (!dragRecorded) {
        history.leave(scenario());
      }
      dragRecorded = dragging.get();
      scenario.set(drawable);
    }
  }

  public void change(Parameters next) {
    FixedCost.dropped(parameters(), next).ifPresent(notices::tell);
    load(scenario().with(next));
  }

  /** Takes the settings that the headline offers. */
  public void acceptOffer() {
    headline
        .value()
        .filter(shown -> headline.currentProperty().get())
        .flatMap(Headline::offer)
        .ifPresent(offer -> change(parameters().withRateOf(offer)));
  }

  /** Sets one parameter, with what a user would expect to go with it. */
  public <T> void set(Parameter<T> parameter, T value) {
    Parameters now = parameters();
    if (now.find(parameter).equals(Optional.of(value)) && parameter != Parameter.TANGENTS) {
      return;
    }
    if (parameter == Parameter.GAMMA || parameter == Parameter.DELTA_ALPHA) {
      now = held(now);
    }

    if (parameter == Parameter.TANGENTS && now.has(Parameter.POINTS)) {
      now = now.with(Parameter.PLACEMENT, Placement.UNIFORM);
    }
    if (value instanceof Protocol protocol) {
      now = now.as(protocol);
    }
    change(
        FixedCost.change(
            now,
            all ->
                value == Placement.CUSTOM
                    ? all.with(Parameter.POINTS, tangentPoints())
                    : all.with(parameter, value)));
  }

  /** Returns the points of the tangents in use. */
  public Points tangentPoints() {
    Parameters now = parameters();
    return now.find(Parameter.POINTS)
        .orElseGet(
            () ->
                new Points(
                    headline
                        .value()
                        .map(Headline::tangentPoints)
                        .orElse(List.of(now.get(Parameter.QBER)))
                        .stream()
                        .map(q -> Points.inside(q, now.get(Parameter.PROTOCOL)))
                        .toList()));
  }

  /** Returns the parameters with γ and Δα fixed where they stand. */
  public Parameters held(Parameters open) {
    return result()
        .map(
            result ->
                open.at(
                    open.find(Parameter.GAMMA).orElse(result.gamma()),
                    open.find(Parameter.DELTA_ALPHA).orElse(result.deltaAlpha())))
        .orElse(open);
  }

  public boolean keepsOptimal() {
    return !parameters().has(Parameter.GAMMA) && !parameters().has(Parameter.DELTA_ALPHA);
  }

  public void keepOptimal(boolean keep) {
    change(keep ? FixedCost.optimal(parameters()) : held(parameters()));
  }

  public void setDragging(boolean now) {
    dragRecorded = false;
    dragging.set(now);
  }

  public void pin() {
    load(scenario().pinned());
  }

  public void clearPins() {
    load(new Scenario(parameters(), List.of(), scenario().overlays()));
  }

  public void clearOverlays() {
    load(new Scenario(parameters(), scenario().pins(), List.of()));
  }

  public void undo() {
    scenario.set(history.undo(scenario()));
  }

  public void redo() {
    scenario.set(history.redo(scenario()));
  }
}
