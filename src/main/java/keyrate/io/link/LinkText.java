package keyrate.io.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import keyrate.explain.Grounds;
import keyrate.explain.MeaningColumns;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;
import keyrate.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads and writes a link's values by key, the same way for options, CSV and JSON. */
public final class LinkText {
  public static final List<String> KEYS = LinkParameters.ALL.stream().map(Parameter::key).toList();

  /** The columns of a result, after its parameters. */
  private static final List<String> RESULTS =
      List.of(
          "rate",
          "key_length",
          "certified",
          "bits_per_second",
          "qber",
          "standard_rate",
          "converged",
          MeaningColumns.ADVICE,
          MeaningColumns.RESTS_ON);

  private LinkText() {}

  public static List<String> columns() {
    return Stream.concat(KEYS.stream(), RESULTS.stream()).toList();
  }

  /** Returns a result by its {@link #columns()}. */
  public static Map<String, @Nullable Object> fields(LinkResult result, Optional<String> advice) {
    Map<String, @Nullable Object> fields = LinkSchema.INSTANCE.fields(result.link());
    OptionalDouble standard = result.standardRate();
    fields.put("rate", result.rate());
    fields.put("key_length", result.keyLength());
    fields.put("certified", true);
    fields.put("bits_per_second", result.bitsPerSecond());
    fields.put("qber", result.errorRate());
    fields.put("standard_rate", standard.isPresent() ? standard.getAsDouble() : null);
    fields.put("converged", result.converged());
    fields.put(MeaningColumns.ADVICE, advice.map(Words::ascii).orElse(null));
    fields.put(MeaningColumns.RESTS_ON, Grounds.ADDITIONS);
    return fields;
  }
}
