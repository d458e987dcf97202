package keyrate.subject;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.View;
import keyrate.figure.draw.HiddenSeries;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.draw.Zoom;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * The tab, zooms, hidden series and words that are saved with a scenario. They are not part of it,
 * so zooming is neither an unsaved change nor a step to undo.
 *
 * @param tab the open tab, or empty
 * @param plots by the names of their figures
 * @param enlarged the name of the figure that fills the tab, or empty
 * @param manyRuns whether the Run tab shows its plots, where it has no room for its story too
 */
public record ViewState(String tab, Map<String, Plot> plots, String enlarged, boolean manyRuns) {
  public static final ViewState NONE = new ViewState("", Map.of());

  public ViewState(String tab, Map<String, Plot> plots) {
    this(tab, plots, "", false);
  }

  public ViewState onTab(String other) {
    return new ViewState(other, plots, enlarged, manyRuns);
  }

  public ViewState with(Map<String, Plot> others) {
    return new ViewState(tab, others, enlarged, manyRuns);
  }

  /** The ends of a plot's two axes. */
  public record Ranges(List<Double> x, List<Double> y) {
    public static Ranges of(View view) {
      return new Ranges(
          List.of(view.x().min(), view.x().max()), List.of(view.y().min(), view.y().max()));
    }

    /**
     * Returns a figure's view with these ranges. An axis that cannot take its range keeps its own.
     */
    public View on(Figure figure) {
      return new View(over(figure.view().x(), x), over(figure.view().y(), y));
    }

    private static Axis over(Axis axis, List<Double> ends) {
      boolean fits = axis.categories().isEmpty() && (!axis.log() || ends.get(0) >= 1e-300);
      return fits ? axis.over(ends.get(0), ends.get(1)) : axis;
    }
  }

  /** One plot's zoom, if it has one, its hidden series, and the user's words for it. */
  public record Plot(Optional<Ranges> zoom, Set<String> hidden, OwnWords words) {
    public static final Plot WHOLE = hiding(Set.of());

    public static Plot hiding(Set<String> ids) {
      return new Plot(Optional.empty(), ids, OwnWords.NONE);
    }

    Figure on(Figure plotted) {
      Figure figure = words.on(plotted);
      return new HiddenSeries(hidden)
          .from(zoom.map(ends -> figure.seenIn(ends.on(figure))).orElse(figure));
    }
  }

  /** Returns how the window showed a figure. */
  public Plot of(FigureKind<?> kind) {
    return plots.getOrDefault(kind.name(), Plot.hiding(kind.hiddenAtFirst()));
  }

  /** Returns the view of a picture of one figure. It is empty if the window would show the same. */
  public static ViewState ofPicture(FigureKind<?> kind, Plot plot) {
    return plot.equals(NONE.of(kind)) ? NONE : new ViewState("", Map.of(kind.name(), plot));
  }

  public Map<String, Object> json() {
    Map<String, Object> each = new TreeMap<>();
    plots.forEach(
        (name, plot) -> {
          Map<String, Object> fields = new TreeMap<>();
          plot.zoom().ifPresent(zoom -> fields.putAll(Map.of("x", zoom.x(), "y", zoom.y())));
          fields.put("hidden", plot.hidden().stream().sorted().toList());
          if (!plot.words().equals(OwnWords.NONE)) {
            fields.put("words", new TreeMap<>(plot.words().texts()));
          }
          each.put(name, fields);
        });
    Map<String, Object> json =
        new TreeMap<>(
            Map.of("tab", tab, "plots", each, "enlarged", enlarged, "many_runs", manyRuns));
    json.remove("enlarged", "");
    json.remove("many_runs", false);
    return equals(NONE) ? Map.of() : json;
  }

  /**
   * Reads the key {@code view} of a scenario. A damaged one is left out, since the scenario is
   * still good.
   */
  public static ViewState read(@Nullable Object json, Consumer<String> remarks) {
    try {
      Map<?, ?> view = part(json, Map.class, Map.of());
      Map<String, Plot> plots = new HashMap<>();
      Map<?, ?> each = part(view.get("plots"), Map.class, Map.of());
      each.forEach(
          (name, plot) -> plots.put(name.toString(), plot(part(plot, Map.class, Map.of()))));
      return new ViewState(
          part(view.get("tab"), String.class, ""),
          plots,
          part(view.get("enlarged"), String.class, ""),
          part(view.get("many_runs"), Boolean.class, false));
    } catch (BadInputException e) {
      remarks.accept("The saved tab and zoom are left out: " + e.getMessage() + ".");
      return NONE;
    }
  }

  private static Plot plot(Map<?, ?> json) {
    List<?> hidden = part(json.get("hidden"), List.class, List.of());
    Map<?, ?> own = part(json.get("words"), Map.class, Map.of());
    Map<String, String> words = new HashMap<>();
    own.forEach((place, text) -> words.put(place.toString(), part(text, String.class, "")));
    return new Plot(
        json.containsKey("x") || json.containsKey("y")
            ? Optional.of(new Ranges(ends(json.get("x")), ends(json.get("y"))))
            : Optional.empty(),
        hidden.stream().map(id -> part(id, String.class, "")).collect(Collectors.toSet()),
        new OwnWords(words));
  }

  private static List<Double> ends(@Nullable Object json) {
    if (json instanceof List<?> ends
        && ends.size() == 2
        && ends.get(0) instanceof Number min
        && ends.get(1) instanceof Number max
        && Math.max(Math.abs(min.doubleValue()), Math.abs(max.doubleValue())) <= 1e300
        && Zoom.isWideEnough(min.doubleValue(), max.doubleValue())) {
      return List.of(min.doubleValue(), max.doubleValue());
    }
    throw new BadInputException("a zoom needs x and y, each with two numbers in rising order");
  }

  private static <T> T part(@Nullable Object json, Class<T> type, T fallback) {
    if (json != null && !type.isInstance(json)) {
      throw new BadInputException(UserText.quote(json.toString()) + " is the wrong kind of value");
    }
    return json == null ? fallback : type.cast(json);
  }
}
