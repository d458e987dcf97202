package keyrate.ui.tangents;

import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.plot.Page;
import keyrate.ui.plot.PlotCard;
import keyrate.ui.widgets.Widgets;

/** The Tangents tab. */
public final class TangentLabView {
  private static final String HINT =
      "Click adds a tangent, drag moves it, double-click removes it.";
  private static final String KEYS =
      "On the plot: ↑ ↓ choose a tangent, ← → move it, Enter adds one at Eve’s Q, Delete removes"
          + " it. Shift with a drag or an arrow pans.";

  private TangentLabView() {}

  public static Page fill(Page page, ExplorerViewModel explorer) {
    TangentLabViewModel lab = new TangentLabViewModel(explorer);
    PlotCard envelope = page.plot(FigureKind.ENVELOPE, 0, 0, 4);
    PlotCard gap = page.plot(FigureKind.GAP, 0, 4, 2);
    PlotCard objective = page.plot(FigureKind.OBJECTIVE, 1, 0, 3);
    page.plot(FigureKind.CUTS, 1, 3, 3);
    Stream.of(gap, objective)
        .forEach(
            card ->
                card.view().cursorXProperty().bindBidirectional(envelope.view().cursorXProperty()));

    envelope.view().setEditor(lab);
    envelope.view().setAccessibleHelp(KEYS);
    envelope.decorate(
        figure -> figure.selecting(lab.selectedProperty().get()), lab.selectedProperty());
    envelope.onKeys(
        Map.of(
            KeyCode.LEFT,
            () -> lab.nudge(-1),
            KeyCode.RIGHT,
            () -> lab.nudge(1),
            KeyCode.UP,
            () -> lab.select(false),
            KeyCode.DOWN,
            () -> lab.select(true),
            KeyCode.ENTER,
            lab::add,
            KeyCode.INSERT,
            lab::add,
            KeyCode.DELETE,
            lab::remove,
            KeyCode.BACK_SPACE,
            lab::remove));
    page.getChildren().add(0, toolbar(explorer, lab, envelope));
    page.activeProperty().addListener((property, before, now) -> lab.playingProperty().set(false));
    return page.explain(envelope, objective);
  }

  private static Node toolbar(
      ExplorerViewModel explorer, TangentLabViewModel lab, PlotCard envelope) {
    Timeline pace = new Timeline(new KeyFrame(Duration.millis(800), event -> lab.tick()));
    pace.setCycleCount(Animation.INDEFINITE);
    Button play =
        Widgets.button(
            "play",
            "Play",
            () -> {
              if (lab.playingProperty().get()) {
                lab.playingProperty().set(false);
              } else {
                lab.play();
              }
            });
    play.setPrefWidth(62);
    lab.playingProperty()
        .addListener(
            (property, before, playing) -> {
              play.setText(playing ? "Pause" : "Play");
              pace.stop();
              if (playing) {
                pace.play();
              }
            });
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
    Label hint = new Label();
    hint.getStyleClass().add("muted");
    Widgets.explain(hint, KEYS);
    Label cost = new Label();
    cost.setId("gap-cost");
    cost.getStyleClass().add("strong");
    cost.setMinWidth(Region.USE_PREF_SIZE);
    Runnable update =
        () -> {
          walk.setDisable(!lab.isEditable());
          hint.setText(
              !lab.isEditable()
                  ? "Method tight places its own tangent."
                  : envelope.view().isFocusVisible()
                      ? "↑ ↓ choose a tangent, ← → move it, Enter adds, Delete removes."
                      : HINT);
          explorer
              .headline()
              .value()
              .ifPresent(
                  headline ->
                      cost.setText(
                          "Closing the gap adds " + Numerals.count(headline.gapBits(), "key bit")));
        };
    explorer.watch(update);
    envelope.view().focusVisibleProperty().addListener((property, before, now) -> update.run());
    HBox bar = new HBox(walk, hint, Widgets.spring(), cost);
    bar.getStyleClass().add("toolbar-row");
    return bar;
  }
}
