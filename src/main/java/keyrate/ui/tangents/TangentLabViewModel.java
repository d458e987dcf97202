package keyrate.ui.tangents;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import keyrate.chart.PlotEditor;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.task.TaskService;
import org.jspecify.annotations.Nullable;

/** The student's own tangents, and the walk through adaptive placement. */
public final class TangentLabViewModel implements PlotEditor {
  private static final double NUDGE = 0.001;

  private final ExplorerViewModel explorer;
  private final ReadOnlyDoubleWrapper selected = new ReadOnlyDoubleWrapper(Double.NaN);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final TaskService.Lane<Map.Entry<Parameters, Optional<Double>>> cuts;

  /** The tangents that are not being dragged. Keeping them apart lets one pass over another. */
  private @Nullable List<Double> others;

  public TangentLabViewModel(ExplorerViewModel explorer) {
    this.explorer = explorer;
    this.cuts =
        explorer
            .tasks()
            .lane(found -> land(found.getKey(), found.getValue()), explorer.notices()::fail);
    explorer.draggingProperty().addListener((property, before, now) -> playing.set(false));
  }

  /** The Q of the selected tangent, or NaN. */
  public ReadOnlyDoubleProperty selectedProperty() {
    return selected.getReadOnlyProperty();
  }

  /** While it is true, the view calls {@link #tick} at a steady pace. */
  public BooleanProperty playingProperty() {
    return playing;
  }

  public boolean isEditable() {
    return explorer.parameters().get(Parameter.METHOD) == Method.TANGENT;
  }

  @Override
  public void press(double x, double y, double reach, boolean doubleClick) {
    if (!isEditable()) {
      return;
    }
    explorer.setDragging(true);
    Optional<Double> under =
        points().stream()
            .filter(q -> Math.abs(q - x) <= reach)
            .min(Comparator.comparingDouble(q -> Math.abs(q - x)));
    selected.set(under.orElse(Double.NaN));
    if (under.isPresent() && doubleClick) {
      remove();
      return;
    }
    others = unselected();
    if (under.isEmpty()) {
      place(others, x);
    }
  }

  @Override
  public void drag(double x, double y) {
    if (others != null) {
      place(others, x);
    }
  }

  @Override
  public void release() {
    others = null;
    explorer.setDragging(false);
  }

  /** Selects the next tangent to the right, or to the left. */
  public void select(boolean rightward) {
    NavigableSet<Double> all = new TreeSet<>(points());
    Double next = rightward ? all.higher(selected.get()) : all.lower(selected.get());
    selected.set(
        next != null && !Double.isNaN(selected.get())
            ? next
            : rightward || Double.isNaN(selected.get()) ? all.first() : all.last());
  }

  public void nudge(int steps) {
    if (!points().contains(selected.get())) {
      select(true);
    } else if (isEditable()) {
      List<Double> rest = unselected();
      double target = rounded(selected.get() + steps * NUDGE);
      // Stepping over a neighbour, and not onto it, keeps both.
      while (rest.contains(target)) {
        double further = rounded(target + steps * NUDGE);
        if (further == target) {
          return;
        }
        target = further;
      }
      place(rest, target);
    }
  }

  /** Adds a tangent at Eve's best Q. */
  public void add() {
    explorer
        .result()
        .filter(result -> isEditable())
        .ifPresent(result -> place(points(), result.attack().errorRate()));
  }

  public void remove() {
    List<Double> rest = unselected();
    if (rest.isEmpty()) {
      explorer.notices().tell("The last tangent stays: with none there would be no bound.");
    } else if (rest.size() < points().size() && isEditable()) {
      explorer.set(Parameter.POINTS, new Points(rest));
      select(true);
    }
  }

  /** Goes back to one tangent at the threshold. γ and α are held, so that the bound only rises. */
  public void restart() {
    Parameters held = explorer.held(explorer.parameters());
    double first = Points.inside(held.get(Parameter.QBER), held.get(Parameter.PROTOCOL));
    selected.set(first);
    explorer.change(held.with(Parameter.POINTS, new Points(List.of(first))));
  }

  /** Lets Eve pick her Q, and lands a tangent there. */
  public void step() {
    Parameters now = explorer.parameters();
    if (!now.has(Parameter.POINTS)) {
      restart();
    } else {
      cuts.request(work -> Map.entry(now, explorer.bench().today(now, work).result().nextCut()));
    }
  }

  public void play() {
    playing.set(true);
    if (!explorer.parameters().has(Parameter.POINTS) || isComplete()) {
      restart();
    }
  }

  public void tick() {
    if (isComplete() || !isEditable() || !explorer.parameters().has(Parameter.POINTS)) {
      playing.set(false);
    } else {
      step();
    }
  }

  private boolean isComplete() {
    return points().size() >= explorer.parameters().get(Parameter.TANGENTS);
  }

  private void land(Parameters asked, Optional<Double> cut) {
    if (!asked.equals(explorer.parameters())) {
      return;
    }
    if (cut.isEmpty()) {
      playing.set(false);
      explorer
          .notices()
          .tell("The envelope meets the curve at Eve’s best Q, so no tangent can add key.");
    } else if (hasRoom(points())) {
      selected.set(cut.get());
      explorer.change(
          explorer.held(asked).with(Parameter.POINTS, explorer.tangentPoints().plus(cut.get())));
    }
  }

  private void place(List<Double> rest, double x) {
    if (hasRoom(rest)) {
      selected.set(rounded(x));
      explorer.set(Parameter.POINTS, new Points(rest).plus(selected.get()));
    }
  }

  private boolean hasRoom(List<Double> points) {
    boolean room = Parameter.TANGENTS.allows(points.size() + 1L) || points.isEmpty();
    if (!room) {
      explorer.notices().tell("That would be more tangents than are allowed.");
    }
    return room;
  }

  private double rounded(double q) {
    return Points.inside(
        BigDecimal.valueOf(q).setScale(8, RoundingMode.HALF_EVEN).doubleValue(),
        explorer.parameters().get(Parameter.PROTOCOL));
  }

  private List<Double> points() {
    return explorer.tangentPoints().values();
  }

  private List<Double> unselected() {
    return points().stream().filter(q -> q != selected.get()).toList();
  }
}
