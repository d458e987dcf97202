package keyrate;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import keyrate.entropy.Bound;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/** Reads the high-precision tables; {@code reference/README.md} says how they were made. */
public final class Tables {
  private Tables() {}

  public static List<Map<String, String>> read(String name) {
    try (InputStream in = Tables.class.getResourceAsStream("/reference/" + name)) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses a plain CSV with a header, independently of the product's reader. */
  public static List<Map<String, String>> parse(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  public static Bound bound(String name) {
    return Bound.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns the default parameters for a bound and n. */
  public static Parameters problem(Bound bound, double n) {
    return Parameters.DEFAULTS
        .with(Parameter.PROTOCOL, bound.protocol())
        .with(Parameter.BOUND, bound)
        .with(Parameter.N, (long) n);
  }
}
