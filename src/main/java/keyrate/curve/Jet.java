package keyrate.curve;

/** What a function of Q and its first two derivatives can be, anywhere in some interval of Q. */
record Jet(Interval value, Interval slope, Interval bend) {
  private static final Interval TWO = Interval.of(2);

  static Jet constant(Interval value) {
    return new Jet(value, Interval.ZERO, Interval.ZERO);
  }

  /**
   * Returns the jet of a function that may have a corner here, so that only its values are known.
   */
  static Jet rough(Interval value) {
    return new Jet(value, Interval.ALL, Interval.ALL);
  }

  Jet plus(Jet other) {
    return new Jet(value.plus(other.value), slope.plus(other.slope), bend.plus(other.bend));
  }

  Jet negated() {
    return new Jet(value.negated(), slope.negated(), bend.negated());
  }

  Jet times(Jet other) {
    return new Jet(
        value.times(other.value),
        slope.times(other.value).plus(value.times(other.slope)),
        bend.times(other.value)
            .plus(TWO.times(slope.times(other.slope)))
            .plus(value.times(other.bend)));
  }

  Jet over(Jet other) {
    Interval quotient = value.over(other.value);
    Interval first = slope.minus(quotient.times(other.slope)).over(other.value);
    return new Jet(
        quotient,
        first,
        bend.minus(TWO.times(first.times(other.slope)))
            .minus(quotient.times(other.bend))
            .over(other.value));
  }

  /** The chain rule, for an outer function with this value and these derivatives. */
  private Jet inside(Interval outer, Interval first, Interval second) {
    return new Jet(
        outer, first.times(slope), second.times(slope.squared()).plus(first.times(bend)));
  }

  Jet exp() {
    Interval all = value.exp();
    return inside(all, all, all);
  }

  Jet log() {
    Interval inverse = Interval.ONE.over(value);
    return inside(value.log(), inverse, inverse.squared().negated());
  }

  Jet pow(Interval exponent) {
    Interval less = exponent.minus(Interval.ONE);
    return inside(
        value.pow(exponent),
        exponent.times(value.pow(less)),
        exponent.times(less).times(value.pow(exponent.minus(TWO))));
  }

  Jet entropy() {
    Interval rest = Interval.ONE.minus(value);
    return inside(
        value.entropy(),
        rest.log().minus(value.log()).over(Interval.LN2),
        Interval.ONE.over(value.times(rest).times(Interval.LN2)).negated());
  }
}
