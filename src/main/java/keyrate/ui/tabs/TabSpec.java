package keyrate.ui.tabs;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.Node;
import keyrate.ui.document.Editor;
import keyrate.ui.plot.PageLayout;

/**
 * All that the window knows of one tab.
 *
 * @param inMenu its title, with an underscore before the letter that picks it
 */
public record TabSpec(String inMenu, Side side, PageLayout layout) {
  /** The subject that some tabs show: its rules, and its side panel. */
  public record Side(Editor<?> editor, Supplier<Node> panel) {}

  public String title() {
    return inMenu.replace("_", "");
  }

  /** Returns the name by which the preferences and the tour know it. */
  public String name() {
    return title().split(" ", -1)[0].toLowerCase(Locale.ROOT);
  }
}
