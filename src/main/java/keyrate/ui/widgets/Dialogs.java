package keyrate.ui.widgets;

import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import keyrate.io.Product;
import keyrate.support.Resources;

/** The small windows that inform or ask. */
public final class Dialogs {
  private Dialogs() {}

  public static void about(Window owner) {
    String[] about = Resources.text(Dialogs.class, "about.txt").lines().toArray(String[]::new);
    Dialog<ButtonType> dialog =
        text(owner, "About Keyrate Explorer", "Keyrate Explorer " + Product.version(), about);
    ImageView icon = new ImageView(Widgets.icon());
    icon.setFitWidth(56);
    icon.setFitHeight(56);
    dialog.setGraphic(icon);
    dialog.show();
  }

  /** Shows a heading, and the paragraphs that follow it. */
  public static void certified(Window owner, List<String> text) {
    text(owner, "What “certified” means", text.get(0), text.stream().skip(1).toArray(String[]::new))
        .show();
  }

  /** Asks a question, and waits for one of these answers or for Cancel. */
  public static ButtonType ask(
      Window owner, String title, String question, String detail, ButtonType... answers) {
    Dialog<ButtonType> dialog = text(owner, title, question, detail);
    dialog.getDialogPane().getButtonTypes().setAll(answers);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
    return dialog.showAndWait().orElse(ButtonType.CANCEL);
  }

  private static Dialog<ButtonType> text(
      Window owner, String title, String header, String... paragraphs) {
    VBox content =
        new VBox(10, Arrays.stream(paragraphs).map(Widgets::paragraph).toArray(Node[]::new));
    content.setPrefWidth(500);
    Dialog<ButtonType> dialog = dialog(owner, title, content);
    dialog.setHeaderText(header);
    return dialog;
  }

  public static Dialog<ButtonType> dialog(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    // On Linux, a window that is blocked shrinks back from full screen.
    if (owner instanceof Stage main && main.isFullScreen()) {
      dialog.initModality(Modality.NONE);
    }
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.getDialogPane().getStylesheets().add(Widgets.STYLESHEET);
    // Under the Openbox window manager, JavaFX shrinks a new window to its minimum size.
    Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
    stage.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        event -> {
          stage.setMinWidth(stage.getWidth());
          stage.setMinHeight(stage.getHeight());
        });
    return dialog;
  }
}
