package keyrate.support;

/** The values of a parameter that people usually explore: those of its slider, if it has one. */
public record Span(double min, double max, boolean log) {
  public static Span linear(double min, double max) {
    return new Span(min, max, false);
  }

  public static Span log(double min, double max) {
    return new Span(min, max, true);
  }

  /** Returns the value that lies a share of the way from one end to the other. */
  public double at(double share) {
    return log ? min * Math.pow(max / min, share) : min + share * (max - min);
  }
}
