package keyrate.ui.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Figure;
import keyrate.subject.FigureKind;
import org.jspecify.annotations.Nullable;

/** The plots of one tab, and the sentences under them. They are computed only while it shows. */
public final class PageViewModel {
  private final Function<FigureKind<?>, PlotViewModel> plots;
  final ObservableValue<Boolean> active;

  /** What a lesson asks for, or null outside it. */
  final ObservableValue<@Nullable Spotlight> spotlight;

  private final List<PlotViewModel> explained = new ArrayList<>();

  /** The plots that have a place on the grid, each with whether it is there now. */
  private final Map<PlotViewModel, ObservableValue<Boolean>> placed = new LinkedHashMap<>();

  private final ObjectProperty<@Nullable PlotViewModel> enlarged = new SimpleObjectProperty<>();
  private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");

  /** Whether the presentation has enlarged a plot, which its end undoes. */
  private boolean forAudience;

  public PageViewModel(
      Function<FigureKind<?>, PlotViewModel> plots,
      ObservableValue<Boolean> active,
      ObservableValue<@Nullable Spotlight> spotlight) {
    this.plots = plots;
    this.active = active;
    this.spotlight = spotlight;
  }

  PlotViewModel add(
      FigureKind<?> kind,
      boolean inCaption,
      boolean onlyEnlarged,
      ObservableValue<Boolean> present) {
    PlotViewModel plot = plots.apply(kind);
    if (!onlyEnlarged) {
      placed.put(plot, present);
    }
    if (inCaption) {
      explained.add(plot);
    }
    Callable<Boolean> shows =
        () ->
            active.getValue()
                && (enlarged.get() == null ? isOnGrid(plot) : plot.equals(enlarged.get()));
    plot.figure()
        .activeProperty()
        .bind(Bindings.createBooleanBinding(shows, active, enlarged, present));
    // If the enlarged plot leaves the grid, its replacement is enlarged instead.
    present.subscribe(
        (before, now) ->
            enlarge(
                enlarged.get() == null || isOnGrid(enlarged.get())
                    ? enlarged.get()
                    : onGrid().stream().findFirst().orElse(null)));
    ObservableValue<Spotlight> own =
        spotlight.map(now -> now.plot().equals(Optional.of(kind)) ? now : null);
    plot.steady.bind(own.map(Spotlight::steady).orElse(false));
    plot.omitted.bind(own.map(Spotlight::omitted).orElse(Set.of()));
    plot.shown.subscribe(figure -> recaption());
    return plot;
  }

  boolean isOnGrid(PlotViewModel plot) {
    return placed.containsKey(plot) && placed.get(plot).getValue();
  }

  private List<PlotViewModel> onGrid() {
    return placed.keySet().stream().filter(this::isOnGrid).toList();
  }

  /** The plot that fills the tab, or null. */
  ObservableValue<@Nullable PlotViewModel> enlarged() {
    return enlarged;
  }

  void enlarge(@Nullable PlotViewModel plot) {
    forAudience &= plot != null;
    enlarged.set(plot);
    recaption();
  }

  void enlargeNext() {
    List<PlotViewModel> all = onGrid();
    enlarge(all.get((all.indexOf(enlarged.get()) + 1) % all.size()));
  }

  void shrink() {
    enlarge(null);
  }

  /**
   * Several plots are too small for a lecture hall, so a presentation starts on one, unless a
   * lesson arranges the tab.
   */
  public void follow(ObservableValue<Boolean> presenting) {
    Runnable start =
        () -> {
          List<PlotViewModel> all = onGrid();

          if (presenting.getValue()
              && active.getValue()
              && enlarged.get() == null
              && spotlight.getValue() == null
              && all.size() > 1) {
            enlarge(all.stream().filter(explained::contains).findFirst().orElse(all.get(0)));
            forAudience = true;
          }
        };
    active.subscribe(now -> start.run());
    presenting.subscribe(
        (before, now) -> {
          if (!now && forAudience) {
            shrink();
          }
          start.run();
        });
  }

  private void recaption() {
    caption.set(
        (enlarged.get() == null
                ? explained.stream().filter(this::isOnGrid)
                : Stream.of(enlarged.get()))
            .flatMap(one -> Stream.ofNullable(one.shown.getValue()))
            .map(Figure::caption)
            .collect(Collectors.joining(" ")));
  }

  ObservableValue<String> caption() {
    return caption.getReadOnlyProperty();
  }
}
