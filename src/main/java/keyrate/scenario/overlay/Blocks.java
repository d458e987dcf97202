package keyrate.scenario.overlay;

import java.util.HashMap;
import java.util.Map;

/**
 * Separates curves as gnuplot writes them: a new one begins where x starts again after a blank line
 * or a header.
 */
final class Blocks {
  private record Block(int number, double firstX, double lastX, int gaps) {}

  private final Map<Object, Block> open = new HashMap<>();

  private long lastLine;
  private int gaps;

  /** Must be called for every row, even one without values, so that skipped lines are noticed. */
  void reach(long line) {
    gaps += line > lastLine + 1 ? 1 : 0;
    lastLine = line;
  }

  /** Returns the number of the block that a curve's next point belongs to. */
  int of(Object curve, double x) {
    Block last = open.getOrDefault(curve, new Block(0, x, x, gaps));
    boolean restarts =
        gaps > last.gaps() && (last.lastX() - last.firstX()) * (x - last.lastX()) < 0;
    Block now =
        restarts
            ? new Block(last.number() + 1, x, x, gaps)
            : new Block(last.number(), last.firstX(), x, gaps);
    open.put(curve, now);
    return now.number();
  }
}
