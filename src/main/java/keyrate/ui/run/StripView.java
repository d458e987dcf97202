package keyrate.ui.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import keyrate.ui.widgets.Widgets;

/** The first rounds side by side, to be played, stepped through or pointed at. */
final class StripView extends VBox {
  private static final String BACK_ICON = "M6.5 0 L1 5 L6.5 10";
  private static final String NEXT_ICON = "M1 0 L6.5 5 L1 10";
  private static final Duration PACE = Duration.millis(1400);

  /** The least width of a round, in units of the text size. */
  private static final double COLUMN = 1.62;

  /** One round: what it is used for, and a cell for each row. */
  private static final class Column extends VBox {
    private static final List<String> STATES = List.of("wrong", "knows", "missed", "named");

    private final Label kind = Widgets.label("", "kind");
    private final List<Label> cells;

    Column(List<Story.Row> rows) {
      this.cells = rows.stream().map(row -> Widgets.label("", "bit", row.style())).toList();
      getStyleClass().add("round");
      getChildren().add(kind);
      getChildren().addAll(cells);
      setPrefWidth(0);
      setMinWidth(0);
      GridPane.setHgrow(this, Priority.ALWAYS);
    }

    void show(Story.Column round) {
      kind.setText(round.use().word());
      Widgets.mark(this, "test", round.use() == Story.Use.TEST);
      Widgets.mark(this, "dropped", round.use() == Story.Use.OUT || round.use() == Story.Use.LOST);
      for (int i = 0; i < cells.size(); i++) {
        Story.Cell cell = round.cells().get(i);
        cells.get(i).setText(cell.text());
        for (String state : STATES) {
          Widgets.mark(cells.get(i), state, state.equals(cell.state()));
        }
      }
    }
  }

  private final StoryViewModel model;
  private final List<Story.Row> rows;
  private final List<Column> columns = new ArrayList<>();
  private final GridPane strip = new GridPane();
  private int lines = 1;
  private int perLine = RunReport.MOST_ROUNDS;
  private List<Integer> arranged = List.of();
  private final Label title = Widgets.label("", "strong");

  StripView(StoryViewModel model, List<Story.Row> rows, Node... legend) {
    this.model = model;
    this.rows = rows;
    getStyleClass().addAll("panel", "rounds");
    setMinHeight(0);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    Label story = Widgets.note("round-story", "story", model.words());
    strip.setId("strip");
    strip.setFocusTraversable(true);
    strip.setAccessibleHelp("The arrow keys step through the rounds, and Space plays them.");
    strip.accessibleTextProperty().bind(story.textProperty());
    strip.setOnKeyPressed(this::press);
    strip.setMinWidth(0);
    strip.setVgap(6);
    title.setId("strip-title");
    title.textProperty().bind(model.stripTitle());
    getChildren().addAll(heading(legend), strip, story);

    // This waits until after the layout pass, which must not change what it lays out.
    Stream.of(strip.widthProperty(), title.fontProperty())
        .forEach(size -> size.subscribe(() -> Platform.runLater(this::fit)));
    model.rounds.subscribe(this::show);

    model.selectedProperty().subscribe(any -> highlight());
    model.playingProperty().subscribe(any -> highlight());
    Widgets.repeatWhile(model.playingProperty(), PACE, model::advance);
  }

  /** Lets the rounds run over several lines. */
  void setLines(int count) {
    lines = count;
    fit();
  }

  private void fit() {
    double names = 0.5 * rows.stream().mapToInt(row -> row.name().length()).max().orElse(0) + 0.6;
    perLine = Math.max(1, (int) ((strip.getWidth() / title.getFont().getSize() - names) / COLUMN));
    model.setRoom(perLine * lines);
    arrange(model.rounds.getValue().size());
  }

  private void arrange(int count) {
    if (!arranged.equals(List.of(count, perLine))) {
      arranged = List.of(count, perLine);
      strip.getChildren().clear();
      for (int i = 0; i < count; i++) {
        if (i % perLine == 0) {
          VBox names = Widgets.styled(new VBox(Widgets.label(" ", "kind")), "names");
          rows.forEach(
              row -> names.getChildren().add(Widgets.label(row.name(), "name", row.style())));
          strip.add(names, 0, i / perLine);
        }
        strip.add(columns.get(i), 1 + i % perLine, i / perLine);
      }
    }
  }

  private Node heading(Node... legend) {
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
            key("0", "wrong", "marks an error"));
    heading.getChildren().addAll(legend);
    return Widgets.styled(heading, "heading");
  }

  /** Returns an entry of the legend. */
  static Node key(String sample, String state, String meaning) {
    Label bit = Widgets.label(sample, "bit");
    Widgets.mark(bit, state, true);
    return Widgets.styled(new HBox(bit, Widgets.label(meaning, "role")), "key");
  }

  private void show(List<Story.Column> rounds) {
    while (columns.size() < rounds.size()) {
      int place = columns.size();
      Column column = new Column(rows);
      column.setId("round-" + (place + 1));
      column.setOnMouseMoved(event -> model.pointAt(model.roundAt(place)));
      column.setOnMousePressed(
          event -> {
            strip.requestFocus();
            model.select(model.roundAt(place));
            // Otherwise the scroll pane around the strip would take the focus.
            event.consume();
          });
      columns.add(column);
    }
    arrange(rounds.size());
    for (int i = 0; i < rounds.size(); i++) {
      columns.get(i).show(rounds.get(i));
    }
    highlight();
  }

  private void highlight() {
    int selected = model.selectedProperty().get() - model.roundAt(0);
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
      case END -> model.select(Integer.MAX_VALUE);
      case SPACE -> model.playOrPause();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
