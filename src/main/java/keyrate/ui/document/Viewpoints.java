package keyrate.ui.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import keyrate.figure.View;
import keyrate.figure.draw.HiddenSeries;
import keyrate.figure.draw.OwnWords;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.ViewState;
import org.jspecify.annotations.Nullable;

/** How the user looks at each figure: the zoom, the series that are hidden, and their own words. */
public final class Viewpoints {
  /**
   * One figure's viewpoint.
   *
   * @param zoomed the view that the user has zoomed or panned to, or null for the figure's own
   * @param restored a zoom read from a file, which is applied once the figure has been computed
   * @param resets counts resets, so that views can also clear their own state, such as a second
   *     panel's zoom
   */
  public record Viewpoint(
      ObjectProperty<@Nullable View> zoomed,
      ObjectProperty<HiddenSeries> hidden,
      ObjectProperty<OwnWords> words,
      ObjectProperty<ViewState.@Nullable Ranges> restored,
      IntegerProperty resets) {
    private void reset(FigureKind<?> kind) {
      restored.set(null);
      zoomed.set(null);
      hidden.set(new HiddenSeries(kind.hiddenAtFirst()));
      words.set(OwnWords.NONE);
      resets.set(resets.get() + 1);
    }

    private ViewState.Plot saved() {
      return new ViewState.Plot(
          Optional.ofNullable(restored.get())
              .or(() -> Optional.ofNullable(zoomed.get()).map(ViewState.Ranges::of)),
          hidden.get().ids(),
          words.get());
    }
  }

  private final Map<FigureKind<?>, Viewpoint> all = new HashMap<>();

  public Viewpoint of(FigureKind<?> kind) {
    return all.computeIfAbsent(
        kind,
        unused ->
            new Viewpoint(
                new SimpleObjectProperty<>(),
                new SimpleObjectProperty<>(new HiddenSeries(kind.hiddenAtFirst())),
                new SimpleObjectProperty<>(OwnWords.NONE),
                new SimpleObjectProperty<>(),
                new SimpleIntegerProperty()));
  }

  /** Returns how a figure is seen at present. */
  public ViewState.Plot seen(FigureKind<?> kind) {
    return of(kind).saved();
  }

  public void reset(Predicate<FigureKind<?>> which) {
    all.keySet().stream().filter(which).toList().forEach(kind -> of(kind).reset(kind));
  }

  /** Returns the viewpoints that the user has changed, by the name of their figure. */
  public Map<String, ViewState.Plot> saved() {
    Map<String, ViewState.Plot> plots = new HashMap<>();
    all.forEach(
        (kind, viewpoint) -> plots.putAll(ViewState.ofPicture(kind, viewpoint.saved()).plots()));
    return plots;
  }

  /** Restores saved viewpoints, and resets all others. */
  public void restore(Map<String, ViewState.Plot> plots) {
    reset(any -> true);
    plots.forEach(
        (name, plot) ->
            Subjects.drawing(name)
                .flatMap(subject -> subject.figure(name))
                .ifPresent(kind -> restore(kind, plot)));
  }

  public void restore(FigureKind<?> kind, ViewState.Plot plot) {
    Viewpoint viewpoint = of(kind);
    viewpoint.reset(kind);
    viewpoint.hidden().set(new HiddenSeries(plot.hidden()));
    viewpoint.words().set(plot.words());
    viewpoint.restored().set(plot.zoom().orElse(null));
  }
}
