package keyrate.io;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Plain CSV: commas, UTF-8 and line feeds.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class CsvOutput {
  private CsvOutput() {}

  public static String line(Collection<? extends @Nullable Object> values) {
    return keyrate.io.table.CsvOutput.line(values);
  }
}
