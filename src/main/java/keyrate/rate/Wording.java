package keyrate.rate;

/**
 * How a parameter is put to people.
 *
 * @param name its name in words
 * @param symbol its symbol, or empty
 * @param unit what it is measured in, or empty
 * @param meaning what it is, as a phrase
 * @param effect what moving it does, as a sentence
 * @param source where the paper defines it, or empty
 */
public record Wording(
    String name, String symbol, String unit, String meaning, String effect, String source) {
  /** Returns its name and its symbol, as a control is labelled. */
  public String label() {
    return symbol.isEmpty() ? name : name + "  " + symbol;
  }

  /** Returns what it is and what moving it does, as a tooltip shows them. */
  public String help() {
    return meaning + ". " + effect;
  }
}
