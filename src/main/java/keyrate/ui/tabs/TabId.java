package keyrate.ui.tabs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import keyrate.figure.FigureKind;

/** The tabs, in their order. */
public enum TabId {
  OVERVIEW(
      "_Overview",
      FigureKind.ENVELOPE,
      FigureKind.KEYRATE,
      FigureKind.SCALING_ALPHA,
      FigureKind.SCALING_GAMMA),
  TANGENTS("_Tangents", FigureKind.ENVELOPE, FigureKind.GAP, FigureKind.OBJECTIVE, FigureKind.CUTS),
  LANDSCAPE("_Landscape", FigureKind.LANDSCAPE, FigureKind.SLICE_GAMMA, FigureKind.SLICE_ALPHA),
  BUDGET("_Budget", FigureKind.FORMULA, FigureKind.BUDGET),
  CONVERGENCE("Con_vergence", FigureKind.TANGENT_CONVERGENCE, FigureKind.GRID_CONVERGENCE),
  COMPARE("_Compare", FigureKind.QBER, FigureKind.PROOFS, FigureKind.BOUNDS),
  PLAN("Pl_an", FigureKind.TOLERANCE),
  LINK("L_ink", FigureKind.DISTANCE, FigureKind.PULSES, FigureKind.PHOTONS),
  /** One of the paper's figures. It is there only after the Paper menu has opened it. */
  PAPER("Paper");

  private final String inMenu;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<FigureKind> figures;

  TabId(String inMenu, FigureKind... figures) {
    this.figures = List.of(figures);
    this.inMenu = inMenu;
  }

  /** Returns those that are always there. */
  public static List<TabId> fixed() {
    return Stream.of(values()).filter(tab -> tab != PAPER).toList();
  }

  List<FigureKind> figures() {
    return figures;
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
