package keyrate.cli;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import keyrate.io.CsvOutput;
import keyrate.io.Json;
import org.jspecify.annotations.Nullable;

/** The forms that a result can take on standard output. */
enum Format {
  TEXT,
  CSV,
  JSON;

  /** Returns one result in this format. */
  String render(Map<String, ? extends @Nullable Object> fields, Supplier<String> text) {
    return switch (this) {
      case TEXT -> text.get();
      case CSV -> CsvOutput.line(fields.keySet()) + CsvOutput.line(fields.values());
      case JSON -> Json.write(fields);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
