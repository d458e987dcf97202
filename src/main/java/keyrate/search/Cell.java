package keyrate.search;

/** A choice of γ and Δα, and its rate. */
record Cell(double gamma, double deltaAlpha, double rate) {
  /** Returns the cell with the higher rate, and this one in a tie. */
  Cell orBetter(Cell other) {
    return other.rate > rate ? other : this;
  }
}
