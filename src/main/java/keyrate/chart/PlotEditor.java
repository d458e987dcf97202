package keyrate.chart;

/** Handles presses and drags on a plot in place of panning, which then needs the Shift key. */
public interface PlotEditor {
  /**
   * Starts a gesture at a point in the plot's units.
   *
   * @param reach how far in x a thing may be from the pointer and still count as under it
   */
  void press(double x, double y, double reach, boolean doubleClick);

  void drag(double x, double y);

  void release();
}
