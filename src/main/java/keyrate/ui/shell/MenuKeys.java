package keyrate.ui.shell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Alt and a letter opens a menu, and a letter then picks its item. JavaFX's own handling closes the
 * menu again if Alt is let go quickly, and needs Alt for the item too.
 */
final class MenuKeys {
  private final MenuBar bar;
  private boolean altUsed;
  private boolean letterUsed;

  private MenuKeys(MenuBar bar) {
    this.bar = bar;
  }

  static void install(Window window, MenuBar bar) {
    window.addEventFilter(KeyEvent.ANY, new MenuKeys(bar)::handle);
  }

  private void handle(KeyEvent event) {
    boolean pressed = event.getEventType().equals(KeyEvent.KEY_PRESSED);
    letterUsed &= !pressed;
    if (letterUsed && event.getEventType().equals(KeyEvent.KEY_TYPED)) {
      event.consume();
    } else if (event.getCode() == KeyCode.ALT) {
      if (altUsed && !pressed) {
        event.consume();
      }
      altUsed = false;
    } else if (pressed && !event.isControlDown() && !event.isMetaDown()) {
      Optional<Menu> open = bar.getMenus().stream().filter(Menu::isShowing).findFirst();
      open.flatMap(menu -> marked(menu.getItems(), event))
          .or(() -> marked(bar.getMenus(), event).filter(any -> event.isAltDown()))
          .ifPresent(
              item -> {
                altUsed = event.isAltDown();
                letterUsed = true;
                event.consume();
                choose(item, open);
              });
    }
  }

  private static void choose(MenuItem item, Optional<Menu> open) {
    if (item instanceof Menu && item.getParentMenu() != null) {
      // A submenu opens only as if by the arrow key.
      Node row = item.getStyleableNode();
      row.requestFocus();
      row.fireEvent(
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
      return;
    }
    if (item instanceof Menu menu) {
      menu.show();
      return;
    }
    open.ifPresent(Menu::hide);
    if (item instanceof CheckMenuItem tick) {
      tick.setSelected(!tick.isSelected());
    }
    Platform.runLater(item::fire);
  }

  private static Optional<MenuItem> marked(List<? extends MenuItem> items, KeyEvent event) {
    KeyCode key = event.getCode();
    for (MenuItem item : items) {
      if ((key.isLetterKey() || key.isDigitKey())
          && !item.isDisable()
          && item.isMnemonicParsing()
          && item.getText() != null
          && item.getText().toUpperCase(Locale.ROOT).contains("_" + key.getChar())) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }
}
