package keyrate.io;

import java.util.List;
import java.util.Map;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import org.jspecify.annotations.Nullable;

/**
 * A result as named values: the columns of CSV and the keys of JSON, in their order.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class ResultFields {
  private ResultFields() {}

  /** Returns every parameter of a rate as used, with null for those that are not given. */
  public static Map<String, @Nullable Object> of(Parameters parameters) {
    return QubitSchema.INSTANCE.fields(parameters);
  }

  /** Returns the parameters, the rate and the key, and then the rules that they rest on. */
  public static Map<String, @Nullable Object> of(RateResult result) {
    return QubitSubject.fields(result);
  }

  /** Returns the names that {@link #of(RateResult)} gives. */
  public static List<String> names() {
    return QubitSubject.RESULTS;
  }
}
