package keyrate.chart;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import keyrate.figure.Role;

/** The colours and sizes of a plot. Sizes are multiplied by a zoom, so any export is sharp. */
final class Look {
  private static final String FAMILY = "Source Sans 3";

  private final Theme theme;
  private final double zoom;
  private final Map<String, Color> colours = new HashMap<>();
  private final Font small;
  private final Font normal;
  private final Font title;

  Look(Theme theme, double zoom) {
    FxRuntime.loadFonts();
    this.theme = theme;
    this.zoom = zoom;
    this.small = Font.font(FAMILY, 12.5 * zoom);
    this.normal = Font.font(FAMILY, 13.5 * zoom);
    this.title = Font.font(FAMILY, FontWeight.BOLD, 14.5 * zoom);
  }

  Theme theme() {
    return theme;
  }

  double px(double size) {
    return size * zoom;
  }

  Font small() {
    return small;
  }

  Font normal() {
    return normal;
  }

  Font title() {
    return title;
  }

  Color of(Role role) {
    return of(role, 0);
  }

  Color of(Role role, int style) {
    return web(theme.colour(role, style));
  }

  Color background() {
    return web(theme.background());
  }

  Color ink() {
    return web(theme.ink());
  }

  Color muted() {
    return web(theme.muted());
  }

  Color grid() {
    return web(theme.grid());
  }

  Color noKey() {
    return web(theme.noKey());
  }

  private Color web(String code) {
    return colours.computeIfAbsent(code, Color::web);
  }
}
