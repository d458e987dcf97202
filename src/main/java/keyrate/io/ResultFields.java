package keyrate.io;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.explain.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import org.jspecify.annotations.Nullable;

/** A result as named values: the columns of CSV and the keys of JSON, in their order. */
public final class ResultFields {
  private ResultFields() {}

  /** Returns every parameter of a rate as used, with null for those that are not given. */
  public static Map<String, @Nullable Object> of(Parameters parameters) {
    return QubitSchema.INSTANCE.fields(parameters);
  }

  /** Returns the parameters, the rate and the key, and then the rules that they rest on. */
  public static Map<String, @Nullable Object> of(RateResult result) {
    Map<String, @Nullable Object> fields = of(result.parameters());
    fields.put("rate", result.rate());
    fields.put("key_length", result.keyLength());
    fields.put("certified", result.certified());
    fields.put("max_test_errors", result.maxTestErrors());
    fields.put("min_generation_rounds", result.share().generationRounds());
    return fields;
  }

  /** Returns the names that {@link #of(RateResult)} gives. */
  public static List<String> names() {
    return Stream.concat(
            Parameter.ofRate().stream().map(Parameter::key),
            Stream.of(
                "rate", "key_length", "certified", "max_test_errors", "min_generation_rounds"))
        .toList();
  }
}
