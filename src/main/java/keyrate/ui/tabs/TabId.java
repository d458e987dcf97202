package keyrate.ui.tabs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tabs, in their order. */
public enum TabId {
  OVERVIEW("_Overview"),
  TANGENTS("_Tangents"),
  LANDSCAPE("_Landscape"),
  BUDGET("_Budget"),
  CONVERGENCE("Con_vergence"),
  COMPARE("_Compare"),
  PLAN("Pl_an"),
  LINK("L_ink"),
  /** One of the paper's figures. It is there only after the Paper menu has opened it. */
  PAPER("Paper");

  private final String inMenu;

  TabId(String inMenu) {
    this.inMenu = inMenu;
  }

  /** Returns those that are always there. */
  public static List<TabId> fixed() {
    return Stream.of(values()).filter(tab -> tab != PAPER).toList();
  }

  public String inMenu() {
    return inMenu;
  }

  public String title() {
    return inMenu.replace("_", "");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
