package keyrate.search;

/** A choice of γ and Δα, and its rate. */
record Candidate(double gamma, double deltaAlpha, double rate) {
  /** Returns the cell with the higher rate, and this one in a tie. */
  Candidate orBetter(Candidate other) {
    return other.rate > rate ? other : this;
  }
}
