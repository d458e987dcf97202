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
import keyrate.rate.Method;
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

  /** Returns the problem of a row of {@code rates.csv}. */
  public static Parameters problem(Map<String, String> row) {
    return problem(bound(row.get("bound")), number(row, "n"))
        .at(number(row, "gamma"), number(row, "delta_alpha"))
        .with(Parameter.METHOD, Method.valueOf(row.get("method").toUpperCase(Locale.ROOT)))
        .with(Parameter.TANGENTS, Long.valueOf(row.get("tangents")))
        .with(Parameter.QBER, number(row, "qber"))
        .with(Parameter.EPSILON, number(row, "epsilon"))
        .with(Parameter.EC_EFFICIENCY, number(row, "ec_efficiency"))
        .with(Parameter.EPS_PERP, number(row, "eps_perp"));
  }
}
