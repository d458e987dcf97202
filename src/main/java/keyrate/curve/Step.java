package keyrate.curve;

/**
 * One operation of a formula. It refers to earlier steps by their places in a list, so a name that
 * is used many times is still computed once.
 *
 * @param second the same as {@code first}, for an operation that takes one value
 */
record Step(
    Op op,
    int first,
    int second,
    Interval number,
    boolean usesQ,
    boolean usesAlpha,
    int line,
    int column) {
  /** What a step does. */
  enum Op {
    NUMBER,
    Q,
    ALPHA,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    EXP,
    LN,
    ENTROPY
  }

  /** Says what goes wrong where this step has no value. */
  CurveError undefined(String where) {
    String cause =
        switch (op) {
          case DIVIDE -> "this divides by zero";
          case LN -> "this takes the logarithm of zero or less";
          case POWER -> "this takes a root or a power that has no finite value";
          case ENTROPY -> "this takes h of a number outside 0 to 1";
          default -> "this gives a number that is too large";
        };
    return error(cause + where);
  }

  CurveError error(String cause) {
    return new CurveError(line, column, cause);
  }
}
