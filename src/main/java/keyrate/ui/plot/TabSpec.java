package keyrate.ui.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import keyrate.subject.FigureKind;
import keyrate.ui.document.Editor;
import org.jspecify.annotations.Nullable;

/** All that the window knows of a tab before it is built: its subject, and where its plots go. */
public final class TabSpec {
  /** A place on the grid. */
  public record Cell(int column, int row, int rowSpan) {}

  /** The editor and side panel of a subject, which several tabs can share. */
  public record Side(Editor<?> editor, Supplier<Node> panel) {}

  /** The name by which the preferences, scenarios and lessons know it. */
  public final String id;

  /** Its title, with an underscore before the letter that picks it. */
  public final String inMenu;

  private ObservableValue<Side> side;
  private @Nullable ObjectProperty<FigureKind<?>> chosen;

  /** The plot that fills it, or null while it shows more. */
  public final ObjectProperty<@Nullable FigureKind<?>> enlarged = new SimpleObjectProperty<>();

  /** Whether its plots take the place of the view around them, where there is no room for both. */
  public final BooleanProperty plotsFirst = new SimpleBooleanProperty();

  private String command;
  private String builtInOnly = "";
  private ObservableValue<Boolean> givesWay = new SimpleBooleanProperty();
  private Supplier<Node> other = Group::new;
  final int rows;
  final double[] columns;
  final Map<FigureKind<?>, Cell> plots = new LinkedHashMap<>();
  final Set<FigureKind<?>> explained = new HashSet<>();
  final Set<FigureKind<?>> onRequest = new HashSet<>();
  final Map<FigureKind<?>, ObservableValue<Boolean>> present = new HashMap<>();
  Consumer<PageView> finish = page -> {};
  private Function<PageView, Node> frame = page -> page;
  private boolean allPlots = true;

  /** Starts a grid whose columns have these widths, in percent. */
  public TabSpec(String id, String inMenu, Side side, int rows, double... columns) {
    this.id = id;
    this.inMenu = inMenu;
    this.side = new SimpleObjectProperty<>(side);
    this.command = side.editor().subject().keys().command();
    this.rows = rows;
    this.columns = columns;
  }

  public TabSpec plot(FigureKind<?> kind, int column, int row, int rowSpan) {
    plots.put(kind, new Cell(column, row, rowSpan));
    return this;
  }

  /** Adds a plot whose sentences go into the tab's caption. */
  public TabSpec explained(FigureKind<?> kind, int column, int row, int rowSpan) {
    explained.add(kind);
    return plot(kind, column, row, rowSpan);
  }

  /** Adds a plot that has no place on the grid, and shows only when it is asked to fill the tab. */
  public TabSpec onRequest(FigureKind<?> kind) {
    onRequest.add(kind);
    return plot(kind, 0, 0, 1);
  }

  /** Adds a plot that takes the place of another while a condition holds. */
  public TabSpec replacing(
      FigureKind<?> usual, FigureKind<?> kind, ObservableValue<Boolean> condition) {
    present.put(kind, condition);
    present.put(usual, condition.map(holds -> !holds));
    Cell cell = Objects.requireNonNull(plots.get(usual));
    return explained(kind, cell.column(), cell.row(), cell.rowSpan());
  }

  /**
   * Fills the tab with one of some plots at a time, beside the side panel of that plot's subject.
   */
  public TabSpec oneOf(
      List<FigureKind<?>> kinds, ObjectProperty<FigureKind<?>> choice, List<Side> sides) {
    chosen = choice;
    side =
        choice.map(
            kind ->
                sides.stream()
                    .filter(one -> one.editor().subject().rules().equals(kind.rules()))
                    .findFirst()
                    .orElseThrow());
    for (FigureKind<?> kind : kinds) {
      present.put(kind, choice.isEqualTo(kind));
      explained(kind, 0, 0, 1);
    }
    return this;
  }

  /** Names the command that gives the tab's result, if that is not its subject's usual one. */
  public TabSpec resultOf(String name) {
    command = name;
    return this;
  }

  /**
   * Says that the tab cannot use a typed curve, and what to call its work when it tells the user
   * so.
   */
  public TabSpec builtInOnly(String work) {
    builtInOnly = work;
    return this;
  }

  /** Returns that name, or empty. */
  public String builtInOnly() {
    return builtInOnly;
  }

  /** Lets another view take the whole tab while a condition holds. */
  public TabSpec givingWay(ObservableValue<Boolean> condition, Supplier<Node> view) {
    givesWay = condition;
    other = view;
    return this;
  }

  public ObservableValue<Boolean> givesWay() {
    return givesWay;
  }

  public Node otherView() {
    return other.get();
  }

  public String command() {
    return command;
  }

  public ObservableValue<Side> side() {
    return side;
  }

  /** Returns the plot that is chosen, on a tab that shows one of several. */
  public Optional<FigureKind<?>> chosen() {
    return Optional.ofNullable(chosen).map(ObjectProperty::get);
  }

  public void choose(FigureKind<?> kind) {
    Optional.ofNullable(chosen).ifPresent(choice -> choice.set(kind));
  }

  /** Returns whether a plot shows only while it fills the tab. */
  public boolean isOnRequest(FigureKind<?> kind) {
    return onRequest.contains(kind);
  }

  boolean hasOnePlace() {
    return rows == 1 && columns.length == 1;
  }

  /** Returns the plot that is alone on screen, if one is. */
  public Optional<FigureKind<?>> onlyPlot() {
    return chosen()
        .or(() -> Optional.ofNullable(enlarged.get()))
        .or(() -> figures().stream().filter(any -> hasOnePlace()).findFirst());
  }

  /** Sets a step that adds controls to the tab, once its plots are built. */
  public TabSpec then(Consumer<PageView> more) {
    finish = more;
    return this;
  }

  /** Wraps the grid of plots in a larger view. */
  public TabSpec inside(Function<PageView, Node> body) {
    frame = body;
    allPlots = false;
    return this;
  }

  /** Returns whether the plots are its main content. */
  public boolean isAllPlots() {
    return allPlots;
  }

  /** Returns the tab's body, given its plots. */
  public Node body(PageView plots) {
    return frame.apply(plots);
  }

  public String title() {
    return inMenu.replace("_", "");
  }

  public Set<FigureKind<?>> figures() {
    return plots.keySet();
  }
}
