package keyrate.ui.tangents;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import keyrate.chart.PlotEditor;
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateResult;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.notice.Notices;
import org.jspecify.annotations.Nullable;

/** The student's own tangents, and the walk through adaptive placement. */
public final class TangentLabViewModel implements PlotEditor {
  private static final double NUDGE = 0.001;

  private final Document document;

  private final ParameterEditor editor;
  private final Notices notices;
  private final DoubleProperty selected = new SimpleDoubleProperty(Double.NaN);
  private final BooleanProperty playing = new SimpleBooleanProperty();

  /** The tangents that are not being dragged. Keeping them apart lets one pass over another. */
  private @Nullable List<Double> others;

  public TangentLabViewModel(ParameterEditor editor, Notices notices) {
    this.document = editor.document();
    this.editor = editor;
    this.notices = notices;
    document.draggingProperty().subscribe((before, now) -> playing.set(false));
    // Playing stops when another file opens or a lesson ends, so that it never edits another
    // scenario.
    document.showsCopyProperty().subscribe((before, now) -> playing.set(false));
    document.fileProperty().subscribe((before, now) -> playing.set(false));
  }

  ObservableValue<Boolean> locked() {
    return document.scenarioProperty().map(scenario -> !isEditable());
  }

  /** The free line is judged safe by the curve's convexity, which a typed curve may lack. */
  ObservableValue<Boolean> hasNoFreeLine() {
    return editor.of(now -> !isEditable() || now.has(Parameter.CURVE));
  }

  ObservableValue<Boolean> isOwnCurve() {
    return editor.of(now -> now.has(Parameter.CURVE));
  }

  ObservableValue<String> gapCost() {
    return editor
        .headline()
        .valueProperty()
        .map(shown -> "Closing the gap adds " + Numerals.count(shown.gapBits(), "key bit"))
        .orElse("");
  }

  /** Marks the selected tangent in a figure. */
  ObservableValue<UnaryOperator<Figure>> marking() {
    return selected.map(q -> figure -> figure.selecting(q.doubleValue()));
  }

  void playOrPause() {
    if (playing.get()) {
      playing.set(false);
    } else {
      play();
    }
  }

  /** While it is true, the view calls {@link #tick} at a steady pace. */
  public BooleanProperty playingProperty() {
    return playing;
  }

  private boolean isEditable() {
    return editor.values().get(Parameter.METHOD) == Method.TANGENT;
  }

  @Override
  public void press(double x, double y, double reach, boolean doubleClick) {
    if (!isEditable()) {
      return;
    }
    document.setDragging(true);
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
    document.setDragging(false);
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
    if (isEditable()) {
      editor.whenCurrent(result -> place(points(), result.attack().errorRate()));
    }
  }

  public void remove() {
    List<Double> rest = unselected();
    if (rest.isEmpty()) {
      notices.tell("The last tangent stays: with none there would be no bound.");
    } else if (rest.size() < points().size() && isEditable()) {
      editor.set(Parameter.POINTS, new Points(rest));
      select(true);
    }
  }

  /** Goes back to one tangent at the threshold. γ and α are fixed, so that the bound only rises. */
  public void restart() {
    editor.whenCurrent(
        result -> {
          Parameters held = hold(result);
          double first = held.round().inside(held.get(Parameter.QBER));
          selected.set(first);
          editor.change(held.with(Parameter.POINTS, new Points(List.of(first))));
        });
  }

  private Parameters hold(RateResult result) {
    if (editor.keepsOptimal(editor.values())) {
      notices.tell(
          "“Keep optimal” is now off: γ and α are fixed, so that each new tangent can only raise"
              + " the rate.");
    }
    return editor.held(result.parameters());
  }

  /** Lets Eve pick her Q, and lands a tangent there. */
  public void step() {
    if (editor.values().has(Parameter.POINTS)) {
      editor.whenCurrent(this::land);
    } else {
      restart();
    }
  }

  public void play() {
    playing.set(true);
    if (!editor.values().has(Parameter.POINTS) || isComplete()) {
      restart();
    }
  }

  public void tick() {
    if (!editor.headline().currentProperty().get()) {
      return;
    }
    if (isComplete() || !isEditable() || !editor.values().has(Parameter.POINTS)) {
      playing.set(false);
    } else {
      step();
    }
  }

  private boolean isComplete() {
    return points().size() >= editor.values().get(Parameter.TANGENTS);
  }

  private void land(RateResult result) {
    Optional<Double> cut = result.nextCut();
    if (cut.isEmpty()) {
      playing.set(false);
      notices.tell("A tangent already touches at Eve’s best Q, so no other can add key.");
    } else if (hasRoom(points())) {
      selected.set(cut.get());
      editor.change(hold(result).with(Parameter.POINTS, editor.tangentPoints().plus(cut.get())));
    }
  }

  private void place(List<Double> rest, double x) {
    if (hasRoom(rest)) {
      selected.set(rounded(x));
      editor.set(Parameter.POINTS, new Points(rest).plus(selected.get()));
    }
  }

  private boolean hasRoom(List<Double> points) {
    boolean room = Parameter.TANGENTS.allows(points.size() + 1L) || points.isEmpty();
    if (!room) {
      notices.tell("That would be more tangents than are allowed.");
    }
    return room;
  }

  private double rounded(double q) {
    return editor
        .values()
        .round()
        .inside(BigDecimal.valueOf(q).setScale(8, RoundingMode.HALF_EVEN).doubleValue());
  }

  private List<Double> points() {
    return editor.tangentPoints().values();
  }

  private List<Double> unselected() {
    return points().stream().filter(q -> q != selected.get()).toList();
  }
}
