package keyrate.io.table.layout;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import keyrate.text.UserText;

/** Lines whose cells are set apart by one character, with quotes as in RFC 4180. */
public final class Delimited {
  private Delimited() {}

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(separator != '\t')
        .allowUnclosedQuote(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  /** Returns the cells of the first record in some text, or none if it is malformed. */
  static List<String> split(String text, char separator) {
    return rawCells(text, separator).stream().map(UserText::trim).toList();
  }

  static List<String> rawCells(String text, char separator) {
    try {
      return reader(separator).ofCsvRecord(text).stream()
          .findFirst()
          .map(CsvRecord::getFields)
          .orElse(List.of());
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  public static Iterator<CsvRecord> records(Reader text, char separator) {
    return reader(separator)
        .commentStrategy(CommentStrategy.READ)
        .maxBufferSize(4 * LineLimit.MOST_CHARACTERS)
        .ofCsvRecord(text)
        .iterator();
  }
}
