package keyrate.ui.run;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import keyrate.qubit.simulation.Round;
import keyrate.ui.widgets.Widgets;

/** The first rounds side by side, to be played, stepped through or pointed at. */
final class StripView extends VBox {
  private static final String BACK_ICON = "M6.5 0 L1 5 L6.5 10";
  private static final String NEXT_ICON = "M1 0 L6.5 5 L1 10";
  private static final Duration PACE = Duration.millis(1400);

  /** The least width of a round, in units of the text size. */
  private static final double COLUMN = 1.62;

  /** One round: its kind, and the bits of Alice, Eve and Bob. */
  private static final class Column extends VBox {
    private final Label kind = Widgets.label("", "kind");
    private final Label alice = Widgets.label("", "bit");
    private final Label eve = Widgets.label("", "bit", "eve");
    private final Label bob = Widgets.label("", "bit");

    Column() {
      getStyleClass().add("round");
      getChildren().addAll(kind, alice, bob, eve);
      setPrefWidth(0);
      setMinWidth(0);
      HBox.setHgrow(this, Priority.ALWAYS);
    }

    void show(Round round) {
      kind.setText(round.test() ? "test" : "key");
      alice.setText(Integer.toString(round.alice()));
      bob.setText(Integer.toString(round.bob()));
      eve.setText(
          round.eveKnows() ? Integer.toString(round.eve()) : round.isIntercepted() ? "?" : "·");
      Widgets.mark(this, "test", round.test());
      Widgets.mark(bob, "wrong", round.isError());
      Widgets.mark(eve, "knows", round.eveKnows());
      Widgets.mark(eve, "missed", round.isIntercepted() && !round.eveKnows());
    }
  }

  private final RunViewModel model;
  private final List<Column> columns = new ArrayList<>();
  private final HBox strip = new HBox();
  private final Label title = Widgets.label("", "strong");

  StripView(RunViewModel model) {
    this.model = model;
    getStyleClass().addAll("panel", "rounds");
    Label story = Widgets.note("round-story", "story", model.story());
    strip.setId("strip");
    strip.setFocusTraversable(true);
    strip.setAccessibleHelp("The arrow keys step through the rounds, and Space plays them.");
    strip.accessibleTextProperty().bind(story.textProperty());
    strip.setOnKeyPressed(this::press);
    strip.setMinWidth(0);
    HBox.setHgrow(strip, Priority.ALWAYS);
    VBox names = Widgets.styled(new VBox(Widgets.label(" ", "kind")), "names");
    names.getChildren().add(Widgets.label("Alice", "name", "alice"));
    names.getChildren().add(Widgets.label("Bob", "name", "bob"));
    names.getChildren().add(Widgets.label("Eve", "name", "eve"));
    title.setId("strip-title");
    getChildren().addAll(heading(), new HBox(names, strip), story);

    // This waits until after the layout pass, which must not change what it lays out.
    Runnable fit =
        () ->
            Platform.runLater(
                () ->
                    model.setRoom((int) (strip.getWidth() / (COLUMN * title.getFont().getSize()))));
    strip.widthProperty().subscribe((before, now) -> fit.run());
    title.fontProperty().subscribe((before, now) -> fit.run());
    model.rounds.subscribe(this::show);
    // The title can change while the rounds do not, since a longer run can start with the same
    // ones.
    model.reportProperty().subscribe(any -> updateTitle());
    model.selectedProperty().subscribe(any -> highlight());
    model.playingProperty().subscribe(any -> highlight());
    Widgets.repeatWhile(model.playingProperty(), PACE, model::advance);
  }

  private Node heading() {
    Button play = Widgets.button("play-rounds", "", model::playOrPause);
    play.textProperty().bind(model.playingProperty().map(playing -> playing ? "Pause" : "Play"));
    Button back = Widgets.button("previous-round", "", () -> model.step(-1));
    Button next = Widgets.button("next-round", "", () -> model.step(1));
    HBox heading =
        new HBox(
            title,
            Widgets.iconic(back, "Previous round", BACK_ICON),
            play,
            Widgets.iconic(next, "Next round", NEXT_ICON),
            Widgets.spring(),
            key("0", "wrong", "error"),
            key("1", "knows", "Eve has the bit"),
            key("?", "missed", "Eve’s basis was wrong"));
    return Widgets.styled(heading, "heading");
  }

  private static Node key(String sample, String state, String meaning) {
    Label bit = Widgets.label(sample, "bit");
    Widgets.mark(bit, state, true);
    return Widgets.styled(new HBox(bit, Widgets.label(meaning, "role")), "key");
  }

  private void show(List<Round> rounds) {
    while (columns.size() < rounds.size()) {
      int place = columns.size();
      Column column = new Column();
      column.setId("round-" + (place + 1));
      column.setOnMouseMoved(event -> model.pointAt(place));
      column.setOnMousePressed(
          event -> {
            strip.requestFocus();
            model.select(place);
            // Otherwise the scroll pane around the strip would take the focus.
            event.consume();
          });
      columns.add(column);
    }
    if (strip.getChildren().size() != rounds.size()) {
      strip.getChildren().setAll(columns.subList(0, rounds.size()));
    }
    for (int i = 0; i < rounds.size(); i++) {
      columns.get(i).show(rounds.get(i));
    }
    updateTitle();
    highlight();
  }

  private void updateTitle() {
    RunReport report = model.reportProperty().getValue();
    boolean examples = report != null && !report.run().simulation().hasBits();
    int count = model.rounds.getValue().size();
    title.setText(examples ? count + " example rounds" : "The first " + count + " rounds");
  }

  private void highlight() {
    int selected = model.selectedProperty().get();
    for (int i = 0; i < columns.size(); i++) {
      Widgets.mark(columns.get(i), "chosen", i == selected);
      Widgets.mark(columns.get(i), "unplayed", model.playingProperty().get() && i > selected);
    }
  }

  private void press(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> model.step(-1);
      case RIGHT -> model.step(1);
      case HOME -> model.select(0);
      case END -> model.select(RunReport.MOST_ROUNDS);
      case SPACE -> model.playOrPause();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
