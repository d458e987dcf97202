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

  /** Overlays take Paul Tol's muted hues in turn, and pins three greys. */
  String colour(Role role, int style) {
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
      case PINNED ->
          pick("#a3abb4 #c2a98f #8fb5b0", "#69737f #86705a #527a75").split(" ", -1)[style % 3];
      case IMPORTED ->
          pick(
                  "#7a5c00 #332288 #cc3344 #117733 #aa4499 #2a9db5 #222222 #999933",
                  "#d4b95e #a99bff #ff7788 #66cc77 #e07bd0 #88ddee #f0f0f0 #bbcc33")
              .split(" ", -1)[style % 8];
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
