package keyrate.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;

/** The plots of one tab, and the sentences under them. They are computed only while it shows. */
public final class PageViewModel {
  private final Function<FigureKind, PlotViewModel> plots;
  private final ObservableValue<Boolean> active;
  private final ObservableValue<Boolean> captioned;
  private final List<PlotViewModel> explained = new ArrayList<>();
  private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");

  public PageViewModel(
      Function<FigureKind, PlotViewModel> plots,
      ObservableValue<Boolean> active,
      ObservableValue<Boolean> captioned) {
    this.plots = plots;
    this.active = active;
    this.captioned = captioned;
  }

  public ObservableValue<Boolean> active() {
    return active;
  }

  PlotViewModel add(FigureKind kind) {
    PlotViewModel plot = plots.apply(kind);
    plot.figure().activeProperty().bind(active);
    return plot;
  }

  /** Makes a plot's sentences part of the caption. */
  void explain(PlotViewModel plot) {
    explained.add(plot);
    plot.figure()
        .onValue(
            figure ->
                caption.set(
                    explained.stream()
                        .flatMap(one -> one.figure().value().stream())
                        .map(Figure::caption)
                        .collect(Collectors.joining(" "))));
  }

  ObservableValue<String> caption() {
    return caption.getReadOnlyProperty();
  }

  ObservableValue<Boolean> captioned() {
    return captioned;
  }
}
