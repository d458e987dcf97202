package keyrate.cli.output;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import keyrate.io.Json;
import keyrate.io.table.CsvOutput;
import org.jspecify.annotations.Nullable;

/** The forms that a result can take on standard output. */
public enum Format {
  TEXT,
  CSV,
  JSON;

  /** Returns one result in this format. */
  public String render(Map<String, ? extends @Nullable Object> fields, Supplier<String> text) {
    return render(fields, List.of(fields), text);
  }

  /** Returns several results, which as JSON have a shape of their own. */
  public String render(Object json, List<? extends Map<String, ?>> rows, Supplier<String> text) {
    return switch (this) {
      case TEXT -> text.get();
      case CSV ->
          rows.stream()
              .map(row -> CsvOutput.line(row.values()))
              .collect(Collectors.joining("", CsvOutput.line(rows.get(0).keySet()), ""));
      case JSON -> Json.write(json);
    };
  }

  /** Returns what comes before a stream of rows. Text has only some of the columns. */
  public String opening(Collection<String> columns, List<String> inText) {
    return switch (this) {
      case TEXT -> TextOutput.columns(inText);
      case CSV -> CsvOutput.line(columns);
      case JSON -> "[";
    };
  }

  /** Returns one row of such a stream. Text shows only the cells that are given for it. */
  public String row(Map<String, ? extends @Nullable Object> fields, Supplier<List<?>> inText) {
    return switch (this) {
      case TEXT -> TextOutput.columns(inText.get());
      case CSV -> CsvOutput.line(fields.values());
      case JSON -> Json.write(fields);
    };
  }

  /** Returns a rendered row as it stands in such a stream. */
  public String inStream(String row, boolean first) {
    return this == JSON ? (first ? "\n" : ",\n") + row.strip() : row;
  }

  public String closing() {
    return this == JSON ? "\n]\n" : "";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
