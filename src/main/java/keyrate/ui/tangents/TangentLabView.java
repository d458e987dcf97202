package keyrate.ui.tangents;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import keyrate.figure.FigureKind;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PlotView;
import keyrate.ui.widgets.Widgets;

/** The Tangents tab. */
public final class TangentLabView {
  private static final String HINT =
      "Click adds a tangent, drag moves it, double-click removes it.";
  private static final String KEYS =
      "On the plot: ↑ ↓ choose a tangent, ← → move it, Enter adds one at Eve’s Q, Delete removes"
          + " it. Shift with a drag or an arrow pans.";

  private TangentLabView() {}

  public static void attach(PageView page, TangentLabViewModel lab) {
    PlotView envelope = page.card(FigureKind.ENVELOPE);
    Stream.of(page.card(FigureKind.GAP), page.card(FigureKind.OBJECTIVE))
        .forEach(
            card ->
                card.view().cursorXProperty().bindBidirectional(envelope.view().cursorXProperty()));

    envelope.view().setEditor(lab);
    envelope.view().setAccessibleHelp(KEYS);
    envelope.model().decorationProperty().bind(lab.marking());
    envelope.onKey(() -> lab.nudge(-1), KeyCode.LEFT);
    envelope.onKey(() -> lab.nudge(1), KeyCode.RIGHT);
    envelope.onKey(() -> lab.select(false), KeyCode.UP);
    envelope.onKey(() -> lab.select(true), KeyCode.DOWN);
    envelope.onKey(lab::add, KeyCode.ENTER, KeyCode.INSERT);
    envelope.onKey(lab::remove, KeyCode.DELETE, KeyCode.BACK_SPACE);
    page.getChildren().add(0, toolbar(lab, envelope));
    page.active().addListener((property, before, now) -> lab.playingProperty().set(false));
  }

  private static Node toolbar(TangentLabViewModel lab, PlotView envelope) {
    Button play = Widgets.button("play", "", lab::playOrPause);
    play.textProperty().bind(Bindings.when(lab.playingProperty()).then("Pause").otherwise("Play"));
    play.setPrefWidth(62);
    Widgets.repeatWhile(lab.playingProperty(), Duration.millis(800), lab::tick);
    HBox walk =
        new HBox(
            6,
            new Label("Adaptive:"),
            Widgets.button("restart", "Restart", lab::restart),
            Widgets.button("step", "Step", lab::step),
            play);
    walk.setAlignment(Pos.CENTER_LEFT);
    walk.setMinWidth(Region.USE_PREF_SIZE);
    Widgets.explain(
        walk,
        "Adaptive placement, one cut at a time: Eve picks her Q, a tangent lands there, and the"
            + " bound rises.");
    Label hint = Widgets.paragraph("");
    hint.getStyleClass().add("muted");
    Widgets.explain(hint, KEYS);
    Label cost = new Label();
    cost.setId("gap-cost");
    cost.getStyleClass().add("strong");
    cost.setMinWidth(Region.USE_PREF_SIZE);
    cost.textProperty().bind(lab.gapCost());
    walk.disableProperty().bind(lab.locked());
    hint.textProperty()
        .bind(
            Bindings.when(walk.disableProperty())
                .then("The tight method places its own tangent.")
                .otherwise(
                    Bindings.when(envelope.view().focusVisibleProperty())
                        .then("↑ ↓ choose a tangent, ← → move it, Enter adds, Delete removes.")
                        .otherwise(HINT)));
    FlowPane bar = new FlowPane(18, 2, walk, cost, hint);
    bar.getStyleClass().add("toolbar-row");
    return bar;
  }
}
