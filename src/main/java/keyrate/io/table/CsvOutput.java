package keyrate.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import keyrate.text.UserText;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** Plain CSV: commas, UTF-8 and line feeds, with quotes only where they are needed. */
public final class CsvOutput {
  private CsvOutput() {}

  /** Returns one line. Strings count as user text, and are guarded against running as formulas. */
  public static String line(Collection<? extends @Nullable Object> values) {
    return line(values, ',');
  }

  public static String line(Collection<? extends @Nullable Object> values, char separator) {
    StringWriter text = new StringWriter(256);
    List<String> cells = new ArrayList<>(values.size());
    for (Object value : values) {
      Object cell = value instanceof String typed ? UserText.guard(typed) : value;
      cells.add(cell == null ? "" : Values.print(cell));
    }
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .fieldSeparator(separator)
        .bufferSize(0)
        .build(text)
        .writeRecord(cells);
    return text.toString();
  }

  /** Returns a number in the type that writes a count as a plain integer. */
  public static Number plain(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
      return (long) value;
    }
    return value;
  }
}
