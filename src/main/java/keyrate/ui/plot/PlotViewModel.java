package keyrate.ui.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.View;
import keyrate.figure.draw.HiddenSeries;
import keyrate.figure.draw.Legend;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.export.SimpleTable;
import keyrate.scenario.TableFormat;
import keyrate.subject.FigureKind;
import keyrate.subject.Pin;
import keyrate.subject.Scenario;
import keyrate.subject.TangentWarning;
import keyrate.subject.ViewState;
import keyrate.text.Schema;
import keyrate.ui.document.Document;
import keyrate.ui.document.Results;
import keyrate.ui.export.ExportViewModel;
import keyrate.ui.task.LiveResult;
import org.jspecify.annotations.Nullable;

/** One live plot: its figure, the user's view of it, and its exports. */
public final class PlotViewModel {
  final FigureKind<?> kind;
  private final Document document;
  final ExportViewModel exports;
  private final LiveResult<Figure> live;
  private final ObjectProperty<@Nullable View> zoomed;
  private final ObjectProperty<UnaryOperator<Figure>> decoration =
      new SimpleObjectProperty<>(UnaryOperator.identity());
  final ObjectProperty<HiddenSeries> hidden;
  private final ObjectProperty<OwnWords> words;
  final IntegerProperty litTerm = new SimpleIntegerProperty(-1);

  /** The figure as the screen shows it, or null before there is one. */
  final ObjectBinding<@Nullable Figure> shown;

  private final BooleanProperty holdsAxes = new SimpleBooleanProperty(true);

  /** Whether a lesson holds the axes. */
  final BooleanProperty steady = new SimpleBooleanProperty();

  /** The series that a lesson leaves out. */
  public final ObjectProperty<Set<String>> omitted = new SimpleObjectProperty<>(Set.of());

  private final StringProperty warning = new SimpleStringProperty("");

  /** Whether the axes must keep still, as they do during a drag. */
  final ObservableValue<Boolean> still;

  public PlotViewModel(
      FigureKind<?> kind, Document document, Results results, ExportViewModel exports) {
    this.kind = kind;
    this.document = document;
    this.exports = exports;

    this.zoomed = document.viewpoints().of(kind).zoomed();
    this.hidden = document.viewpoints().of(kind).hidden();
    this.words = document.viewpoints().of(kind).words();
    this.live = results.follow(kind::inputs, kind::plot);
    Schema<?> schema = kind.rules().schema();
    // When the pins change, all are shown again, or a new pin could inherit a hidden pin's style.
    document
        .scenarioProperty()
        .subscribe(
            (before, now) -> {
              if (!pinned(before, schema).equals(pinned(now, schema))) {
                hidden.set(hidden.get().withPinsShown());
              }
            });
    ObjectProperty<ViewState.@Nullable Ranges> restored = document.viewpoints().of(kind).restored();
    Runnable restore =
        () -> {
          ViewState.Ranges ranges = restored.get();
          if (ranges != null && live.currentProperty().get()) {
            restored.set(null);
            live.value().map(ranges::on).ifPresent(zoomed::set);
          }
        };
    restored.subscribe(any -> restore.run());
    live.currentProperty().subscribe(any -> restore.run());
    Runnable warn =
        () -> {
          if (live.currentProperty().get()) {
            warning.set(
                live.value().map(hidden.get()::from).flatMap(TangentWarning::on).orElse(""));
          }
        };
    live.currentProperty().subscribe(any -> warn.run());
    hidden.subscribe(any -> warn.run());
    this.shown =
        Bindings.createObjectBinding(
            () ->
                live.value()
                    .map(decoration.get())
                    .map(words.get()::on)
                    .map(new HiddenSeries(omitted.get())::from)
                    .orElse(null),
            live.valueProperty(),
            omitted,
            decoration,
            words);
    // Bars carry their own numbers, and must stay in view.
    BooleanBinding hasCurves =
        Bindings.createBooleanBinding(
            () ->
                live.value().filter(figure -> figure.view().y().categories().isEmpty()).isPresent(),
            live.valueProperty());
    this.still = document.draggingProperty().and(holdsAxes).or(steady.and(hasCurves));
  }

  public LiveResult<Figure> figure() {
    return live;
  }

  /** A change to the figure that shows on screen, but not in exports. */
  public ObjectProperty<UnaryOperator<Figure>> decorationProperty() {
    return decoration;
  }

  /** The view that the user has zoomed or panned to, or null while it is the figure's own. */
  public ObjectProperty<@Nullable View> zoomedProperty() {
    return zoomed;
  }

  /** Changes when the plot must go back to its own view. */
  ObservableValue<Number> resets() {
    return document.viewpoints().of(kind).resets();
  }

  /** Lets the axes follow a drag, for a plot whose data would soon leave them. */
  public void freeAxes() {
    holdsAxes.set(false);
  }

  ObservableValue<String> problem() {
    return Bindings.createStringBinding(
        () ->
            live.problemProperty().get().isEmpty()
                ? live.value().map(Figure::problemSummary).orElse("")
                : live.problemProperty().get(),
        live.problemProperty(),
        live.valueProperty());
  }

  ObservableValue<Boolean> hasWiderView() {
    return live.valueProperty().map(figure -> !figure.whole().equals(figure.view())).orElse(false);
  }

  void toggleWhole() {
    live.value()
        .ifPresent(
            figure -> zoomed.set(figure.whole().equals(zoomed.get()) ? null : figure.whole()));
  }

  /** Returns the legend's entries, each with whether it shows. */
  Map<Legend.Entry, Boolean> legend() {
    Map<Legend.Entry, Boolean> entries = new LinkedHashMap<>();
    Figure figure = shown.get();
    if (figure != null) {
      for (Legend.Entry entry : Legend.entries(figure)) {
        if (entry.mark() != Mark.HEAT) {
          entries.put(entry, !hidden.get().hides(entry, figure));
        }
      }
    }
    return entries;
  }

  void toggle(Legend.Entry entry) {
    Optional.ofNullable(shown.get())
        .ifPresent(figure -> hidden.set(hidden.get().toggled(entry, figure)));
  }

  /** Returns the model for typing limits, if there are axes. */
  Optional<LimitsViewModel> limits() {
    return live.value()
        .filter(figure -> figure.formula().isEmpty())
        .map(figure -> new LimitsViewModel(figure, zoomed));
  }

  /**
   * Highlights the bars in another plot that belong to the term under the pointer in this formula.
   */
  void lights(PlotViewModel budget) {
    budget.decoration.bind(
        litTerm.map(
            index ->
                figure ->
                    live.value()
                        .filter(any -> index.intValue() >= 0)
                        .map(formula -> figure.lighting(formula.formula().get(index.intValue())))
                        .orElse(figure)));
  }

  /** Returns the pins' values without their names, so that renaming a pin is no change. */
  private static List<?> pinned(Scenario scenario, Schema<?> schema) {
    return scenario.pins(schema).stream().map(Pin::values).toList();
  }

  /**
   * Why the curves in view are lower than they need be, or empty. A drag's rough frames keep the
   * last text.
   */
  ObservableValue<String> warning() {
    return warning;
  }

  /** Whether the warning is for the figure of the present settings. */
  ObservableValue<Boolean> warningHolds() {
    return live.currentProperty();
  }

  void useEnoughTangents() {
    document.commitDrafts();
    document.edit(kind.rules().withEnoughTangents(document.scenario()));
  }

  /** Returns the words that can be changed, by their places. */
  public Map<String, String> words() {
    return Optional.ofNullable(shown.get()).map(OwnWords::in).orElse(Map.of());
  }

  /** Puts the user's words in a place. No words bring back the figure's own. */
  public void reword(String place, String text) {
    if (!text.equals(words().get(place))) {
      words.set(words.get().with(place, text));
    }
  }

  /**
   * Returns the ways to export the curves in view by the names of their menu items, the most
   * fitting first.
   */
  public Map<String, Runnable> tables() {
    Optional<Figure> figure = live.value().map(hidden.get()::from);
    boolean simple = figure.map(TableFormat::firstChoice).equals(Optional.of(TableFormat.SIMPLE));
    Map<String, Runnable> items = new LinkedHashMap<>();
    BiConsumer<String, TableFormat> add =
        (name, format) -> items.put(name, () -> exports.table(kind, format));
    add.accept("Export CSV…", simple ? TableFormat.SIMPLE : TableFormat.DETAILED);
    if (figure.flatMap(SimpleTable::find).isPresent()) {
      add.accept(
          simple ? "Export CSV with All Settings…" : "Export Simple CSV…",
          simple ? TableFormat.DETAILED : TableFormat.SIMPLE);
      add.accept("Export LaTeX Table…", TableFormat.LATEX);
    }
    return items;
  }

  /** Exports a picture, and beside it the same curves as CSV. */
  public void exportBoth() {
    exports.pictureAndTable(kind);
  }
}
