package keyrate.figure.canvas;

/** Something to draw on. y runs downward, and colours are ARGB. */
public interface Surface {
  /** Returns how wide a line of text is. */
  default double width(RichText text) {
    return Typefaces.width(text);
  }

  /**
   * Draws a line of text.
   *
   * @param anchor which part of it lies at the point: 0 for its start, 1 for its end
   * @param upright whether it is turned to read upward
   */
  void text(RichText text, double x, double baseline, double anchor, boolean upright, int colour);

  /** Draws lines with flat ends and bevelled joins. */
  void stroke(Outline outline, int colour, double width, double... dashes);

  void fill(Outline outline, int colour);

  /** Draws an image, stretched over a box. Whether its pixels are blended is up to the surface. */
  void image(Pixels pixels, Box box);

  /** Draws inside a box, clipped to it and with the origin at its corner. */
  void within(Box box, Runnable drawing);

  default void text(RichText text, double x, double baseline, int colour) {
    text(text, x, baseline, 0, false, colour);
  }

  default void fill(Box box, int colour) {
    fill(Outline.of(box), colour);
  }

  static float[] floats(double... values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
