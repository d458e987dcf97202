package keyrate.figure;

/** How a series is drawn, listed from the back to the front. */
public enum Mark {
  /** Cells of an even grid, row by row, coloured by z. */
  HEAT,
  /** A tint over the full height, between the x of two points. */
  SPAN,
  /** A tint between y and z. */
  BAND,
  /** Horizontal bars from x to x + z. */
  BARS,
  /** Upright bars from 0 to y, each z wide. */
  COLUMNS,
  /** Separate thin lines, one for each pair of points. */
  SEGMENTS,
  /** A horizontal guide with its label above it. */
  LEVEL,
  /** A vertical guide with its label to the left. */
  UPRIGHT_LEFT,
  UPRIGHT_RIGHT,
  DASHED_SEGMENTS,
  DOTTED,
  DASH_DOT,
  DASHED,
  LINE,
  LINE_DOTS,
  LINE_SQUARES,
  RINGS,
  DOTS,
  DIAMONDS,
  /** One marker. Out of view, an arrow points to it. */
  CURSOR;

  /** Returns whether the series only tints an area, and so has no data of its own. */
  public boolean isTint() {
    return this == SPAN || this == BAND;
  }

  /** Returns whether the label is drawn beside the series, and not in the legend. */
  public boolean isGuide() {
    return this == LEVEL || this == UPRIGHT_LEFT || this == UPRIGHT_RIGHT;
  }

  public boolean isSegments() {
    return this == SEGMENTS || this == DASHED_SEGMENTS;
  }
}
