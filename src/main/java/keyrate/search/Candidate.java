package keyrate.search;

/** A choice of γ and Δα, and its rate. */
record Candidate(double gamma, double deltaAlpha, double rate) {
  /** Returns the cell with the higher rate, and this one in a tie. */
  Candidate orBetter(Candidate other) {
    return other.rate > rate ? other : this;
  }

  /**
   * Returns a rate or a key as it is, and a deficit for each key round. A plain deficit is least
   * where every round is a test, which explains nothing.
   */
  static double merit(double gamma, double balance) {
    return balance > 0 ? balance : balance / (1 - gamma);
  }

  double merit() {
    return merit(gamma, rate);
  }

  /** Returns the cell with the higher merit, and this one in a tie. */
  Candidate orWorthier(Candidate other) {
    return other.merit() > merit() ? other : this;
  }
}
