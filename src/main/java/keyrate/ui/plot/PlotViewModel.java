package keyrate.ui.plot;

import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.View;
import keyrate.ui.document.Document;
import keyrate.ui.document.Results;
import keyrate.ui.export.ExportViewModel;
import keyrate.ui.task.LiveResult;
import org.jspecify.annotations.Nullable;

/** One live plot: its figure, the user's view of it, and its exports. */
public final class PlotViewModel {
  private final FigureKind kind;
  private final Document document;
  private final ExportViewModel exports;
  private final LiveResult<Figure> live;
  private final ObjectProperty<@Nullable View> zoomed = new SimpleObjectProperty<>();
  private final ObjectProperty<UnaryOperator<Figure>> decoration =
      new SimpleObjectProperty<>(UnaryOperator.identity());
  private final ObjectBinding<@Nullable Figure> shown;

  public PlotViewModel(
      FigureKind kind, Document document, Results results, ExportViewModel exports) {
    this.kind = kind;
    this.document = document;
    this.exports = exports;
    this.live =
        results.follow(kind::inputs, (inputs, bench, work) -> bench.build(kind, inputs, work));
    this.shown =
        Bindings.createObjectBinding(
            () -> live.value().map(decoration.get()).orElse(null),
            live.valueProperty(),
            decoration);
  }

  FigureKind kind() {
    return kind;
  }

  public LiveResult<Figure> figure() {
    return live;
  }

  /** The figure as the screen shows it, or null before there is one. */
  ObservableValue<@Nullable Figure> shown() {
    return shown;
  }

  /** Adds something to the plot that is for the screen only. */
  public ObjectProperty<UnaryOperator<Figure>> decorationProperty() {
    return decoration;
  }

  /** The view that the user has zoomed or panned to, or null while it is the figure's own. */
  public ObjectProperty<@Nullable View> zoomedProperty() {
    return zoomed;
  }

  /** Whether the axes must keep still, as they do during a drag. */
  ObservableValue<Boolean> still() {
    return document.draggingProperty();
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

  void exportPng() {
    exports.png(kind, zoomed.get());
  }

  void exportCsv() {
    exports.csv(kind);
  }

  void copyPicture(Consumer<BufferedImage> clipboard) {
    exports.copy(kind, zoomed.get(), clipboard);
  }
}
