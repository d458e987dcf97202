package keyrate.io;

import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.DecimalMark;
import keyrate.text.Values;

/**
 * Reads and writes the values of parameters, the same way for options, fields, CSV and JSON.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class ParameterText {
  /** The other way to give Δα. */
  public static final String ALPHA = QubitSchema.ALPHA;

  private ParameterText() {}

  /** Reads one value. */
  public static <T> T parse(Parameter<T> parameter, String typed) {
    return parse(parameter, typed, DecimalMark.UNKNOWN);
  }

  /** Reads text, or a number or list from JSON. It is for the product's own use. */
  public static <T> T parse(Parameter<T> parameter, Object value, DecimalMark mark) {
    return Values.parse(parameter, value, mark);
  }

  /**
   * Returns parameters with values changed by key, as options give them. A fixed {@code ec_bits} is
   * dropped if the change moves n, γ, T or ξ and gives none itself.
   */
  public static Parameters apply(Parameters base, Map<String, String> typed) {
    return QubitSchema.INSTANCE.readTyped(base, typed);
  }

  /** Reads one of several names, in any letter case and with any spaces or hyphens. */
  public static <T> T choice(String name, List<T> choices, String typed) {
    return Values.choice(name, choices, typed);
  }

  /** Reads a number that is not a parameter. {@code allowed} says the range in words. */
  public static double number(String name, String typed, DoublePredicate range, String allowed) {
    return Values.number(name, typed, range, allowed);
  }

  /** Returns a value as text that reads back equal. */
  public static String print(Object value) {
    return Values.print(value);
  }
}
