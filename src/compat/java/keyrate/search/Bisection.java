package keyrate.search;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Finds where a condition stops holding.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Bisection {
  private Bisection() {}

  public static OptionalDouble last(DoublePredicate holds, double high, int halvings) {
    return keyrate.numerics.Bisection.last(holds, high, halvings);
  }
}
