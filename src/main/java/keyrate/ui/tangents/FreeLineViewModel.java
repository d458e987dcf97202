package keyrate.ui.tangents;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.chart.PlotEditor;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.entropy.FreeLine;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.Scenario;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import org.jspecify.annotations.Nullable;

/**
 * The line that the student tilts and lifts. It is no part of the scenario, so nothing saves it.
 */
public final class FreeLineViewModel implements PlotEditor {
  private static final double NUDGE = 0.005;

  /** A handle may go only a little outside the entropies of 0 to 1, so that it cannot be lost. */
  private static final double LOWEST = -0.1;

  private static final double HIGHEST = 1.1;

  private final ParameterEditor editor;
  private final ObjectProperty<@Nullable FreeLine> line = new SimpleObjectProperty<>();
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final ObjectBinding<FreeLine.@Nullable Claim> claim;
  final ObjectBinding<UnaryOperator<Figure>> drawing;

  /** How much of a drag each handle follows, and the height at which the pointer last was. */
  private double leftShare;

  private double rightShare;
  private double pointer;

  public FreeLineViewModel(ParameterEditor editor) {
    this.editor = editor;
    this.claim =
        Bindings.createObjectBinding(this::computeClaim, line, editor.headline().valueProperty());
    this.drawing = Bindings.createObjectBinding(this::draw, claim);
    wanted.subscribe((before, now) -> start());
    editor.headline().currentProperty().subscribe((before, now) -> start());
    // The line is removed when a lesson starts or ends, or when it could not be judged.
    Document document = editor.document();
    document.showsCopyProperty().subscribe((before, now) -> wanted.set(false));
    document
        .scenarioProperty()
        .subscribe((before, now) -> wanted.set(wanted.get() && hasTangents(now)));
  }

  private static boolean hasTangents(Scenario scenario) {
    Parameters values = scenario.values(QubitSchema.INSTANCE);
    return values.get(Parameter.METHOD) == Method.TANGENT && !values.has(Parameter.CURVE);
  }

  private FreeLine.@Nullable Claim computeClaim() {
    FreeLine free = line.get();
    return free == null
        ? null
        : editor.headline().value().map(shown -> free.claim(shown.result())).orElse(null);
  }

  private UnaryOperator<Figure> draw() {
    FreeLine free = line.get();
    FreeLine.Claim judged = claim.get();
    return free == null || judged == null
        ? UnaryOperator.identity()
        : figure -> free.drawnOn(figure, judged);
  }

  private void start() {
    if (!wanted.get()) {
      line.set(null);
    } else if (line.get() == null && editor.headline().currentProperty().get()) {
      line.set(FreeLine.below(editor.headline().value().orElseThrow().result()));
    }
  }

  /** Whether the plot shows the line in place of the tangents. */
  public BooleanProperty wantedProperty() {
    return wanted;
  }

  /** The key that the line would claim, or null while there is no line. */
  public ObservableValue<FreeLine.@Nullable Claim> claim() {
    return claim;
  }

  @Override
  public void press(double x, double y, double reach, boolean doubleClick) {
    FreeLine now = line.get();
    leftShare = now != null && Math.abs(x - now.right().x()) <= 2 * reach ? 0 : 1;
    rightShare = now != null && leftShare > 0 && Math.abs(x - now.left().x()) <= 2 * reach ? 0 : 1;
    pointer = y;
  }

  @Override
  public void drag(double x, double y) {
    raise(leftShare * (y - pointer), rightShare * (y - pointer));
    pointer = y;
  }

  @Override
  public void release() {}

  public void lift(int steps) {
    raise(steps * NUDGE, steps * NUDGE);
  }

  /** Turns the line about its middle, clockwise. */
  void tilt(int steps) {
    raise(steps * NUDGE, -steps * NUDGE);
  }

  private void raise(double left, double right) {
    Optional.ofNullable(line.get())
        .map(now -> now.raised(left, right))
        .filter(next -> isInReach(next.left(), left) && isInReach(next.right(), right))
        .ifPresent(line::set);
  }

  private static boolean isInReach(Point handle, double move) {
    return move > 0 ? handle.y() <= HIGHEST : move == 0 || handle.y() >= LOWEST;
  }
}
