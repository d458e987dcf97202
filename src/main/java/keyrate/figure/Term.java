package keyrate.figure;

import java.util.List;

/**
 * One part of a formula, with its number.
 *
 * @param math its symbols. Lone letters are variables, {@code ⟨a|b⟩} is a fraction, and {@code
 *     ⟦a|b⟧} puts b under a
 * @param value its current number, or empty for an operator
 * @param name what it stands for, or empty
 * @param bars the series of the budget that it accounts for
 */
public record Term(String math, String value, String name, List<String> bars) {
  public Term {
    bars = List.copyOf(bars);
  }
}
