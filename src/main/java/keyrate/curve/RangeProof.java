package keyrate.curve;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import keyrate.entropy.Tangent;

/**
 * Proves things about a formula for every Q in a range, by splitting the range into boxes until
 * intervals settle each.
 */
record RangeProof(Formula formula, Interval range) {
  /** Within this of a point where a root reaches 0, rounding alone can make its base negative. */
  private static final double NARROW = 1e-14;

  private static final double CLOSE_ENOUGH = 1e-10;

  /** A proof stops after about this many operations, which take a fraction of a second. */
  private static final int MOST_STEPS = 400_000;

  private static final int FEWEST_BOXES = 400;

  /**
   * A part of the range, and the curve's height over a line there.
   *
   * @param bound is at most that height anywhere in the box
   * @param atMiddle that height at the middle of the box
   */
  private record Box(Interval qs, double bound, Interval atMiddle) {}

  private int mostBoxes() {
    return Math.max(FEWEST_BOXES, MOST_STEPS / formula.size());
  }

  private static List<Interval> halves(Interval box) {
    return List.of(new Interval(box.low(), box.middle()), new Interval(box.middle(), box.high()));
  }

  /**
   * Refuses a formula that has no value somewhere in the range. {@code when} says for which α, if
   * that matters.
   */
  void requireDefined(String when) {
    formula
        .broken()
        .ifPresent(
            step -> {
              throw step.undefined(when);
            });
    Queue<Interval> open = new ArrayDeque<>(List.of(range));
    for (int count = 0; !open.isEmpty(); count++) {
      Interval box = open.remove();
      Formula.Enclosure found = formula.over(box);
      Step step = found.doubtful().orElse(null);
      boolean atAnEnd =
          box.high() - range.low() < 10 * NARROW || range.high() - box.low() < 10 * NARROW;
      boolean narrow = box.width() <= NARROW;
      if (step == null) {
        continue;
      }
      if ((found.outside() && !atAnEnd)
          || (narrow && !(found.whole().value().isFinite() && isRoot(step)))) {
        throw step.undefined(at(box) + when);
      } else if (count > mostBoxes()) {
        throw step.error("this cannot be shown to have a value" + at(box) + when);
      } else if (!narrow) {
        open.addAll(halves(box));
      }
    }
  }

  private static boolean isRoot(Step step) {
    return step.op() == Step.Op.POWER || step.op() == Step.Op.ENTROPY;
  }

  private String at(Interval box) {
    return " at Q = "
        + CurveError.shown(
            box.low() == range.low() && box.width() <= NARROW ? box.low() : box.middle());
  }

  /**
   * Returns how far a line must sink to lie under the formula. If the work runs out, it sinks
   * further than it need.
   */
  Lowering lower(Tangent line) {
    Queue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
    Box lowest = box(range, line);
    Box deepest = lowest;
    for (int count = 0; count < mostBoxes() && !isSettled(lowest, deepest); count += 2) {
      for (Interval half : halves(lowest.qs())) {
        Box box = box(half, line);
        deepest = box.atMiddle().high() < deepest.atMiddle().high() ? box : deepest;
        open.add(box);
      }
      lowest = open.remove();
    }
    return new Lowering(line, Math.max(0, -lowest.bound()), deepest.qs().middle());
  }

  private static boolean isSettled(Box lowest, Box deepest) {
    double middle = lowest.qs().middle();
    return lowest.bound() >= 0
        || middle <= lowest.qs().low()
        || middle >= lowest.qs().high()
        || Stream.of(lowest, deepest)
            .map(Box::atMiddle)
            .anyMatch(
                seen ->
                    seen.isFinite() && seen.low() - lowest.bound() <= CLOSE_ENOUGH + seen.width());
  }

  /**
   * Takes the best of three bounds: the plain one, Taylor's, and the bottom of Taylor's parabola.
   */
  private Box box(Interval qs, Tangent line) {
    Formula.Enclosure curve = formula.over(qs);
    Interval offset = qs.minus(Interval.of(qs.middle()));
    Interval height = curve.middle().value().minus(along(line, Interval.of(qs.middle())));
    Interval slope = curve.middle().slope().minus(Interval.of(line.slope()));
    Interval bend = curve.whole().bend();
    double bound =
        Math.max(
            curve.whole().value().minus(along(line, qs)).low(),
            height
                .plus(slope.times(offset))
                .plus(bend.times(offset.squared()).over(Interval.of(2)))
                .low());
    if (bend.low() > 0) {
      bound =
          Math.max(
              bound,
              height
                  .minus(slope.squared().over(Interval.of(bend.low())).over(Interval.of(2)))
                  .low());
    }
    return new Box(qs, bound, height);
  }

  private static Interval along(Tangent line, Interval qs) {
    return Interval.of(line.value())
        .plus(Interval.of(line.slope()).times(qs.minus(Interval.of(line.point()))));
  }
}
