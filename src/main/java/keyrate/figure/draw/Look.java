package keyrate.figure.draw;

import keyrate.figure.Role;
import keyrate.figure.canvas.Face;

/**
 * The colours and sizes of a plot. Except for the red of a warning, the hues are Okabe and Ito's,
 * which colour-blind readers can tell apart.
 *
 * @param zoom a factor for the size of all text and lines
 */
public record Look(boolean dark, double zoom) {
  static final int BLACK = 0xff000000;

  private static final int[][] PINS = {
    {0xb35806, 0x7b3294, 0x01766e}, {0xf1a340, 0xc2a5ff, 0x80cdc1}
  };

  /** The curves of a sweep. Any other figure has only the first. */
  private static final int[][] RESULTS = {
    {0x0072b2, 0xd55e00, 0x009e73, 0xb5558c, 0xe69f00, 0x56b4e9, 0x1f2328, 0x8c8c00},
    {0x4aa3ff, 0xff8040, 0x2fd3a3, 0xe592c0, 0xe6b800, 0xa5dcf5, 0xe6edf3, 0xa3b334}
  };

  /** After Paul Tol's muted scheme. */
  private static final int[][] OVERLAYS = {
    {0x7a5c00, 0x332288, 0xcc3344, 0x117733, 0xaa4499, 0x2a9db5, 0x222222, 0x999933},
    {0xd4b95e, 0xa99bff, 0xff7788, 0x66cc77, 0xe07bd0, 0x88ddee, 0xf0f0f0, 0xbbcc33}
  };

  public double px(double size) {
    return size * zoom;
  }

  public Face small() {
    return new Face(Face.Style.REGULAR, px(12.5));
  }

  public Face normal() {
    return new Face(Face.Style.REGULAR, px(13.5));
  }

  Face title() {
    return new Face(Face.Style.BOLD, px(14.5));
  }

  public int background() {
    return pick(0xffffff, 0x0d1117);
  }

  public int ink() {
    return pick(0x1f2328, 0xe6edf3);
  }

  public int muted() {
    return pick(0x57606a, 0x9aa4af);
  }

  public int axis() {
    return pick(0xb4bac1, 0x59626d);
  }

  int grid() {
    return pick(0xeceff2, 0x21262d);
  }

  int noKey() {
    return pick(0xd8dce0, 0x30363d);
  }

  int of(Role role, int style) {
    return switch (role) {
      case TRUTH -> ink();
      case RESULT -> inTurn(RESULTS, style);
      case BEST -> pick(0x009e73, 0x2fd3a3);
      case ALTERNATIVE -> pick(0xb5558c, 0xe592c0);
      case TANGENT -> pick(0x56b4e9, 0x7cb8d9);
      case COST -> BLACK | 0xe69f00;
      case EVE -> pick(0xd55e00, 0xff8040);
      case CAUTION -> pick(0xcf222e, 0xff6a69);
      case TODAY -> BLACK | 0xf0e442;
      case REFERENCE -> muted();
      // The twins of a sweep's curves go on with its own colours.
      case PINNED ->
          style < PINS[0].length ? inTurn(PINS, style) : inTurn(RESULTS, style / PINS[0].length);
      case IMPORTED -> inTurn(OVERLAYS, style);
    };
  }

  private int inTurn(int[][] colours, int style) {
    int place = Math.floorMod(style, colours[0].length);
    return pick(colours[0][place], colours[1][place]);
  }

  private int pick(int onLight, int onDark) {
    return BLACK | (dark ? onDark : onLight);
  }

  static int faded(int colour, double opacity) {
    return ((int) Math.round(255 * opacity) << 24) | (colour & 0xffffff);
  }
}
