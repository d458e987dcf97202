package keyrate.ui.tangents;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import keyrate.chart.FigureView;
import keyrate.qubit.figure.entropy.FreeLine;
import keyrate.qubit.subject.QubitFigures;
import keyrate.subject.FigureKind;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PlotView;
import keyrate.ui.widgets.Widgets;

/** The Tangents tab: the student's own tangents, or else a free line. */
public final class TangentLabView {
  private static final String HINT =
      "Click to add a tangent, drag to move it, and double-click to remove it.";
  private static final String KEYS =
      "↑ ↓ choose a tangent, ← → move it, Enter adds one, and Delete removes it.";

  private static final String LINE_KEYS = "↑ ↓ lift the line, and ← → tilt it.";

  private final PageView page;
  private final PlotView envelope;
  private final TangentLabViewModel lab;
  private final FreeLineViewModel line;
  private final BooleanProperty freeLine;

  private TangentLabView(PageView page, TangentLabViewModel lab, FreeLineViewModel line) {
    this.page = page;
    this.envelope = page.card(QubitFigures.ENVELOPE);
    this.lab = lab;
    this.line = line;
    this.freeLine = line.wantedProperty();
  }

  public static void attach(PageView page, TangentLabViewModel lab, FreeLineViewModel line) {
    new TangentLabView(page, lab, line).attach();
  }

  private void attach() {
    FigureView view = envelope.view();
    page.card(QubitFigures.GAP).view().cursorXProperty().bindBidirectional(view.cursorXProperty());
    page.card(QubitFigures.OBJECTIVE)
        .view()
        .cursorXProperty()
        .bindBidirectional(view.cursorXProperty());
    freeLine.subscribe(
        free -> {
          lab.playingProperty().set(false);
          view.setEditor(free ? line : lab);
          view.setAccessibleHelp(
              (free ? LINE_KEYS : KEYS) + " Shift with a drag or an arrow pans.");
          envelope.model().decorationProperty().bind(free ? line.drawing : lab.marking());
        });
    enlargeWithLine();
    envelope.mouseTransparentProperty().bind(page.locked());
    onKey(() -> lab.nudge(-1), () -> line.tilt(-1), KeyCode.LEFT);
    onKey(() -> lab.nudge(1), () -> line.tilt(1), KeyCode.RIGHT);
    onKey(() -> lab.select(false), () -> line.lift(1), KeyCode.UP);
    onKey(() -> lab.select(true), () -> line.lift(-1), KeyCode.DOWN);
    onKey(lab::add, () -> {}, KeyCode.ENTER, KeyCode.INSERT);
    onKey(lab::remove, () -> {}, KeyCode.DELETE, KeyCode.BACK_SPACE);
    page.getChildren().add(0, toolbar());
    page.active().subscribe((before, now) -> lab.playingProperty().set(false));
  }

  /**
   * The free line fills the tab, since the other plots show the tangents and would contradict it. A
   * lesson arranges the tab itself.
   */
  private void enlargeWithLine() {
    ObservableValue<Boolean> fills = page.isFilledBy(QubitFigures.ENVELOPE);
    freeLine.subscribe(
        (before, free) -> {
          if (page.guided().getValue()) {
            return;
          }
          if (free) {
            page.enlarge(QubitFigures.ENVELOPE);
          } else if (fills.getValue() && !page.presenting().getValue()) {
            page.shrink();
          }
        });
    fills.subscribe(
        (before, now) -> freeLine.set(freeLine.get() && (now || page.guided().getValue())));
  }

  private void onKey(Runnable onTangent, Runnable onLine, KeyCode... keys) {
    envelope.onKey(
        () -> {
          if (!page.locked().getValue()) {
            (freeLine.get() ? onLine : onTangent).run();
          }
        },
        keys);
  }

  private Node toolbar() {
    CheckBox free =
        Widgets.checkBox(
            "free-line",
            "Try a free line",
            "Puts any straight line in place of the curve, to show why it must be a tangent. It"
                + " changes no result.",
            freeLine);
    free.disableProperty().bind(lab.hasNoFreeLine());
    free.textProperty()
        .bind(
            lab.isOwnCurve()
                .map(own -> own ? "A free line needs a built-in protocol" : "Try a free line"));
    Node more =
        new HBox(
            6,
            request(
                "attacks",
                "Attacks",
                QubitFigures.ATTACKS,
                "Shows the attacks from which the entropy curve comes."),
            request(
                "hashing",
                "Hashing",
                QubitFigures.HASHING,
                "Shows why mixing the raw bits defeats Eve’s guesses."),
            request(
                "lp-check",
                "Cross-check",
                QubitFigures.CUTS,
                "Shows a linear programme that reaches the same rate by another route."));
    Node walk = walk();
    // A lesson shows only what its step is about.
    HBox tools = new HBox(18, free, walk, more);
    tools.setAlignment(Pos.CENTER_LEFT);
    Widgets.showWhile(tools, page.guided().map(on -> !on));
    Label claim =
        Widgets.note("line-claim", "strong", line.claim().map(FreeLine.Claim::inWords).orElse(""));
    line.claim().subscribe(now -> Widgets.mark(claim, "unsafe", now != null && !now.isSafe()));
    Label cost = Widgets.styled(new Label(), "strong");
    cost.setId("gap-cost");

    cost.setMinWidth(Region.USE_PREF_SIZE);
    cost.textProperty().bind(lab.gapCost());
    // In a lesson it shows only beside the tangents, and only after the prediction.
    ObservableValue<Boolean> guided = page.guided();
    ObservableValue<Boolean> locked = page.locked();
    Widgets.showWhile(
        cost,
        Bindings.createBooleanBinding(
            () ->
                !freeLine.get()
                    && (!guided.getValue() || (envelope.isVisible() && !locked.getValue())),
            freeLine,
            guided,
            locked,
            envelope.visibleProperty()));
    ObservableValue<Boolean> tight = lab.locked();
    Label hint = Widgets.paragraph("", "muted");
    hint.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> hint(tight.getValue()),
                tight,
                page.guided(),
                envelope.view().focusVisibleProperty()));
    Widgets.showWhile(hint, envelope.visibleProperty().and(freeLine.not()));
    // The claim has a row of its own, so the plot keeps still when it changes.
    return Widgets.styled(
        new VBox(2, new FlowPane(18, 2, tools, cost, hint), claim), "toolbar-row");
  }

  /** Returns a button that lets a plot fill the tab, and takes it away again. */
  private Node request(String id, String text, FigureKind<?> kind, String help) {
    Button button =
        Widgets.button(
            id,
            text,
            () -> {
              if (page.isFilledBy(kind).getValue()) {
                page.shrink();
              } else {
                page.enlarge(kind);
              }
            });
    Widgets.explain(button, help);
    return button;
  }

  private String hint(boolean tight) {
    return tight
        ? "The tight method places its own tangent."
        : envelope.view().isFocusVisible()
            ? KEYS
            : page.guided().getValue() ? "Drag a dot to move its tangent." : HINT;
  }

  private Node walk() {
    Button play = Widgets.button("play", "", lab::playOrPause);
    play.textProperty().bind(Bindings.when(lab.playingProperty()).then("Pause").otherwise("Play"));
    play.setPrefWidth(62);
    Widgets.repeatWhile(lab.playingProperty(), Duration.millis(800), lab::tick);
    HBox walk =
        new HBox(
            6,
            new Label("One at a time:"),
            Widgets.button("restart", "Restart", lab::restart),
            Widgets.button("step", "Step", lab::step),
            play);
    walk.setAlignment(Pos.CENTER_LEFT);
    walk.setMinWidth(Region.USE_PREF_SIZE);
    Widgets.explain(
        walk,
        "Adaptive placement, one tangent at a time: Eve picks her best Q, a tangent lands there,"
            + " and the bound rises.");
    walk.disableProperty().bind(freeLine.flatMap(free -> lab.locked().map(tight -> tight || free)));
    return walk;
  }
}
