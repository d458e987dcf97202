package keyrate.ui.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import keyrate.qubit.simulation.Bits;
import keyrate.qubit.simulation.Step;

/**
 * What the tab shows of one run, whether it is simulated or the user's own.
 *
 * @param examples whether its rounds only stand for those of the run
 * @param hint what stands under the strip while no round is chosen
 */
record Story(
    List<Column> rounds,
    boolean examples,
    String hint,
    Map<Step, StepSummary> steps,
    Ending ending) {
  /** A row of the strip, with the style of its owner. */
  record Row(String name, String style) {}

  /** A cell of the strip, with the CSS state that marks it, or none. */
  record Cell(String text, String state) {
    static Cell plain(Object text) {
      return new Cell(text.toString(), "");
    }

    static Cell bit(int bit, boolean wrong) {
      return new Cell(Integer.toString(bit), wrong ? "wrong" : "");
    }
  }

  /** What a round is used for. */
  enum Use {
    KEY,
    TEST,
    /** Sifting drops it. */
    OUT,
    LOST;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One round, with a cell for each row and its story in sentences. */
  record Column(Use use, List<Cell> cells, String words) {}

  /** Whether a run ended well. */
  enum Tone {
    GOOD,
    NEUTRAL,
    BAD
  }

  /**
   * How the run ended.
   *
   * @param underWay whether its later steps are still to come
   * @param remark what stands under the strings of bits
   */
  record Ending(
      Tone tone,
      String title,
      String reason,
      boolean underWay,
      Optional<BitStrings> strings,
      String remark) {}

  /** The latest bits that Alice and Bob hold, and Eve's guess at Alice's if there is one. */
  record BitStrings(String noun, Bits alice, Bits bob, Optional<Bits> eve) {}
}
