package keyrate.ui.plot;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/**
 * The field that opens over a plot's title, an axis title or an entry of its legend, to reword it.
 */
final class WordsField extends TextField {
  private static final double WIDTH = 300;
  private boolean open = true;
  private boolean wanted = true;

  private WordsField(String text) {
    super(text);
  }

  /**
   * Opens at a point of a card. Enter or a click elsewhere takes the words, and Escape drops them.
   */
  static void open(Pane card, Node afterwards, PlotViewModel model, String place, Point2D where) {
    if (!model.words().containsKey(place)) {
      return;
    }
    WordsField field = new WordsField(model.words().get(place));
    field.setId("own-words");
    field.setPromptText("Leave it empty for the plot’s own words");
    field.setAccessibleText("Your own words");
    field.setManaged(false);
    Runnable take = () -> field.close(card, () -> model.reword(place, field.getText()));
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            field.wanted = event.getCode() == KeyCode.ENTER;
            take.run();
            afterwards.requestFocus();
          }
        });
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                take.run();
              }
            });
    card.getChildren().add(field);
    field.applyCss();
    double width = Math.min(WIDTH, card.getWidth() - 8);
    double height = field.prefHeight(width);
    field.resizeRelocate(
        Math.max(4, Math.min(where.getX() - width / 2, card.getWidth() - width - 4)),
        Math.max(2, Math.min(where.getY() - height / 2, card.getHeight() - height - 2)),
        width,
        height);
    field.requestFocus();
    field.selectAll();
  }

  private void close(Pane card, Runnable action) {
    if (open) {
      open = false;
      if (wanted) {
        action.run();
      }
      card.getChildren().remove(this);
    }
  }
}
