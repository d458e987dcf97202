package keyrate.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import keyrate.draw.HiddenSeries;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.View;
import org.jspecify.annotations.Nullable;

/** How the user looks at each figure: the zoom, and the series that are hidden. */
public final class Viewpoints {
  /**
   * One figure's viewpoint.
   *
   * @param zoomed the view that the user has zoomed or panned to, or null for the figure's own
   * @param resets counts the resets, for what only the screen knows, such as a second panel's zoom
   */
  public record Viewpoint(
      ObjectProperty<@Nullable View> zoomed,
      ObjectProperty<HiddenSeries> hidden,
      IntegerProperty resets) {
    private void reset() {
      zoomed.set(null);
      hidden.set(HiddenSeries.NONE);
      resets.set(resets.get() + 1);
    }

    /** Returns a way back to how it is now. */
    private Runnable remember() {
      View view = zoomed.get();
      HiddenSeries left = hidden.get();
      return () -> {
        zoomed.set(view);
        hidden.set(left);
      };
    }
  }

  private final Map<FigureKind, Viewpoint> all = new HashMap<>();

  public Viewpoint of(FigureKind kind) {
    return all.computeIfAbsent(
        kind,
        unused ->
            new Viewpoint(
                new SimpleObjectProperty<>(),
                new SimpleObjectProperty<>(HiddenSeries.NONE),
                new SimpleIntegerProperty()));
  }

  /** Returns what applies the present zoom to a figure, and leaves out what is hidden now. */
  public UnaryOperator<Figure> asSeen(FigureKind kind) {
    View view = of(kind).zoomed().get();
    HiddenSeries left = of(kind).hidden().get();
    return figure -> left.from(view == null ? figure : figure.seenIn(view));
  }

  public void reset(Predicate<FigureKind> which) {
    all.keySet().stream().filter(which).map(this::of).toList().forEach(Viewpoint::reset);
  }

  /** Returns a way to bring back every viewpoint as it is now. */
  Runnable remember() {
    List<Runnable> each = all.values().stream().map(Viewpoint::remember).toList();
    return () -> {
      reset(any -> true);
      each.forEach(Runnable::run);
    };
  }
}
