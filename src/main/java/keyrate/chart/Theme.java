package keyrate.chart;

import java.util.Locale;
import keyrate.figure.Role;

/** Light or dark. The hues are Okabe and Ito's, which stay apart under colour blindness. */
public enum Theme {
  LIGHT,
  DARK;

  String background() {
    return pick("#ffffff", "#0d1117");
  }

  String ink() {
    return pick("#1f2328", "#e6edf3");
  }

  String muted() {
    return pick("#57606a", "#9aa4af");
  }

  String grid() {
    return pick("#eceff2", "#21262d");
  }

  String noKey() {
    return pick("#d8dce0", "#30363d");
  }

  String colour(Role role) {
    return switch (role) {
      case TRUTH -> ink();
      case RESULT -> pick("#0072b2", "#4aa3ff");
      case BEST -> pick("#009e73", "#2fd3a3");
      case ALTERNATIVE -> pick("#b5558c", "#e592c0");
      case TANGENT -> pick("#56b4e9", "#7cb8d9");
      case COST -> "#e69f00";
      case EVE, CAUTION -> pick("#d55e00", "#ff8040");
      case TODAY -> "#f0e442";
      case REFERENCE -> muted();
      case PINNED -> pick("#b4bac1", "#59626d");
      case IMPORTED -> pick("#7a5c00", "#d4b95e");
    };
  }

  private String pick(String light, String dark) {
    return this == LIGHT ? light : dark;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
