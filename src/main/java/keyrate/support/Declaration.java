package keyrate.support;

import java.util.List;

/** Gathers a parameter's words, step by step. The last step makes the parameter. */
public final class Declaration<P> {
  /** Makes a parameter from its words. */
  public interface Maker<P> {
    P make(
        String name,
        String symbol,
        String unit,
        String meaning,
        String effect,
        String source,
        List<String> otherNames);
  }

  private final Maker<P> maker;
  private String name = "";
  private String symbol = "";
  private Dimension dimension = Dimension.NUMBER;
  private String source = "";
  private List<String> otherNames = List.of();

  public Declaration(Maker<P> maker) {
    this.maker = maker;
  }

  public Declaration<P> named(String inWords, String asSymbol, Dimension measures) {
    name = inWords;
    symbol = asSymbol;
    dimension = measures;
    return this;
  }

  /**
   * Gives it more names for a column, with commas between them. One with a unit in brackets counts
   * only with such a unit.
   */
  public Declaration<P> alsoCalled(String names) {
    otherNames = List.of(names.split(", ", -1));
    return this;
  }

  public Declaration<P> inThePaper(String where) {
    source = where;
    return this;
  }

  /** Says what it is, as a phrase, and what moving it does, as a sentence. */
  public P explained(String meaning, String effect) {
    return maker.make(name, symbol, dimension.unit(), meaning, effect, source, otherNames);
  }
}
