package keyrate.ui.widgets;

import java.util.Arrays;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import keyrate.io.Product;
import keyrate.support.Host;
import keyrate.support.Resources;
import org.jspecify.annotations.Nullable;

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

  /** Returns a dialog that keeps the user from its owner while it shows. */
  public static Dialog<ButtonType> dialog(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = make(owner, title, content);
    if (owner instanceof Stage main
        && (main.isFullScreen() || (main.isMaximized() && Host.current() == Host.LINUX))) {
      blockInput(main, dialog);
    }
    return dialog;
  }

  /** Returns a dialog that stays open while the user works in its owner. */
  public static Dialog<ButtonType> beside(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = make(owner, title, content);
    dialog.initModality(Modality.NONE);
    return dialog;
  }

  private static Dialog<ButtonType> make(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.getDialogPane().getStylesheets().add(Widgets.STYLESHEET);
    // Under the Openbox window manager, JavaFX shrinks a new window to its minimum size.
    Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
    stage.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        event -> {
          // By now the window itself may have shrunk, but what its content needs has not.
          DialogPane pane = dialog.getDialogPane();
          double width = pane.prefWidth(-1);
          stage.setMinWidth(Math.max(stage.getWidth(), width));
          stage.setMinHeight(Math.max(stage.getHeight(), pane.prefHeight(width)));
        });
    return dialog;
  }

  /**
   * Blocks the owner's input without making the dialog modal. On Linux, JavaFX blocks a window by
   * fixing its size, which would take it out of full screen.
   */
  private static void blockInput(Stage owner, Dialog<?> dialog) {
    dialog.initModality(Modality.NONE);
    dialog
        .showingProperty()
        .subscribe(
            (before, showing) -> {
              // Dialogs can overlap, and close in any order.
              Blocker blocker =
                  owner.getEventDispatcher() instanceof Blocker known ? known : new Blocker(owner);
              blocker.dialogs += showing ? 1 : -1;
            });
  }

  /** Drops a window's input while it has dialogs open. */
  private static final class Blocker implements EventDispatcher {
    private final EventDispatcher usual;
    private int dialogs;

    Blocker(Stage owner) {
      usual = owner.getEventDispatcher();
      owner.setEventDispatcher(this);
    }

    @Override
    public @Nullable Event dispatchEvent(Event event, EventDispatchChain tail) {
      boolean input =
          event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST;
      return input && dialogs > 0 ? null : usual.dispatchEvent(event, tail);
    }
  }
}
