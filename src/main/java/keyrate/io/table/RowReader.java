package keyrate.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.io.table.layout.Heading;
import keyrate.rate.BadInputException;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.ReadNumber;
import keyrate.text.Refusals;
import keyrate.text.TypedNumber;
import keyrate.text.Units;
import keyrate.text.UserText;

/**
 * Reads some columns of each row by key, in our units, with the decimal mark that the file appears
 * to use.
 */
public final class RowReader {
  /** In 1234.000 the mark cannot group digits, since too many digits come before it. */
  private static final Pattern THREE_DECIMALS = Pattern.compile("\\d{4,}[.,]\\d{3}");

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)[*_]*((?<total>(grand |sub)?totals?|sum|Σ)|mean|average|avg|median)("
              + " ?\\(.*\\))?[*_:. ]*");

  private final List<Column> columns;
  private final BiPredicate<Column, BigDecimal> allowed;
  private final DecimalMark mark;
  private final DecimalMark byRange;
  private final String fileName;
  private final Set<Integer> constant;
  private final Map<Column, DecimalMark> settled = new HashMap<>();

  /**
   * Makes a reader. It must be made before any row is read.
   *
   * @param allowed whether a column can hold a number, in our units
   */
  public RowReader(List<Column> columns, CsvInput input, BiPredicate<Column, BigDecimal> allowed) {
    this.allowed = allowed;
    this.columns = List.copyOf(columns);
    this.fileName = input.name();
    int rows = input.headings().stream().mapToInt(one -> input.sample(one).size()).max().orElse(0);
    this.constant =
        input.headings().stream()
            .filter(one -> rows > 1 && input.sample(one).size() == rows)
            .filter(one -> Set.copyOf(input.sample(one)).size() == 1)
            .map(Heading::index)
            .collect(Collectors.toSet());
    this.mark = evidence(numeric().flatMap(column -> input.sample(column.heading()).stream()));
    this.byRange =
        mark == DecimalMark.UNKNOWN ? byRange(column -> input.sample(column.heading())) : mark;
    for (Column column : numeric().toList()) {
      List<String> cells = input.sample(column.heading());
      DecimalMark own = evidence(cells.stream().filter(THREE_DECIMALS.asMatchPredicate()));
      boolean scaled = column.exponent() != 0;
      if (scaled || column.field().needsConverting() || own != DecimalMark.UNKNOWN) {
        settled.put(column, scaled && column.field().dimension().isCount() ? mark : own);
      }
    }
  }

  private Stream<Column> numeric() {
    return columns.stream().filter(column -> column.field().dimension() != Dimension.TEXT);
  }

  /**
   * Works out the decimal mark from numbers that have two readings, of which only one is in their
   * column's range.
   */
  private DecimalMark byRange(Function<Column, List<String>> cells) {
    DecimalMark shown = DecimalMark.UNKNOWN;
    for (Column column : numeric().toList()) {
      for (String cell : cells.apply(column)) {
        TypedNumber typed = TypedNumber.of(cell).scaled(column.exponent());
        shown = shown.and(typed.evidence(number -> allowed.test(column, number)));
      }
    }
    return shown;
  }

  private DecimalMark markOf(Row row) {
    DecimalMark written = mark.and(evidence(numeric().map(column -> row.cell(column.heading()))));
    DecimalMark shown =
        written == DecimalMark.UNKNOWN
            ? byRange.and(byRange(column -> List.of(row.cell(column.heading()))))
            : written;
    // If the ranges point to both marks, they are ignored.
    return shown == DecimalMark.MIXED ? written : shown;
  }

  private static DecimalMark evidence(Stream<String> cells) {
    return cells
        .map(cell -> TypedNumber.of(cell).evidence())
        .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
  }

  /**
   * Returns whether a row only sums the others up. A run or a curve may be called "average", so
   * that word counts only where a number belongs. A column that says "total" in every row does not
   * mark a summary.
   */
  public boolean isSummary(Row row) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (!cell.isEmpty()) {
        int index = i;
        Matcher word = SUMMARY.matcher(cell);
        return word.matches()
            && columns.stream()
                .filter(one -> one.heading().index() == index)
                .findFirst()
                .map(one -> !one.field().equals(Names.SERIES))
                .orElse(word.group("total") != null && !constant.contains(index));
      }
    }
    return false;
  }

  /** Returns whether a row that {@link #isSummary} is one of totals. */
  public static boolean isTotal(Row row) {
    return isTotal(row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
  }

  /** Returns whether a cell is a word for a total. */
  public static boolean isTotal(String cell) {
    Matcher word = SUMMARY.matcher(cell);
    return word.matches() && word.group("total") != null;
  }

  /** Returns the notice for a row that {@link #isSummary}. */
  public String leftOut(Row row) {
    return fileName + ": row " + row.line() + " sums the others up, so it is left out";
  }

  /** Hands a row's filled cells to a reader, and names the row in any error. */
  public <T> T read(Row row, BiFunction<Map<String, Object>, DecimalMark, T> reader) {
    try {
      if (!row.fault().isEmpty()) {
        throw new BadInputException(row.fault());
      }
      Map<String, Object> cells = new HashMap<>();
      boolean doubtful = false;
      for (Column column : columns) {
        String cell = row.cell(column.heading());
        if (!cell.isEmpty()) {
          boolean plain = settled.isEmpty() && !cell.endsWith("%");
          cells.put(column.key(), plain ? cell : value(column, cell));
          // Only a value that ends in a mark and three digits can have two readings.
          doubtful |=
              cell.length() > 4
                  && ".,".indexOf(cell.charAt(cell.length() - 4)) >= 0
                  && cell.charAt(0) != '0';
        }
      }
      return reader.apply(cells, doubtful ? markOf(row) : mark);
    } catch (BadInputException e) {
      throw Refusals.inside("row " + row.line(), ": ", e);
    }
  }

  private Object value(Column column, String cell) {
    DecimalMark own = settled.get(column);
    Dimension dimension = column.field().dimension();
    if (cell.endsWith("%") && Units.exponent("%", dimension).isEmpty()) {
      throw new BadInputException(
          column.key() + " is " + dimension + ", so it cannot be " + UserText.quote(cell));
    }
    // A list of numbers cannot be scaled as one, and must not be read without its unit.
    if (own != null
        && column.exponent() != 0
        && cell.matches(".*\\d[\\s;,]+\\d.*")
        && !TypedNumber.isNumber(cell)) {
      throw new BadInputException(
          "give " + column.key() + " as plain numbers, in a column with no unit");
    }
    if (own == null || cell.endsWith("%") || !TypedNumber.isNumber(cell)) {
      return cell;
    }
    int exponent = column.exponent();
    boolean converts = column.field().needsConverting();
    return new ReadNumber(
        cell
            + (exponent == 0 ? "" : exponent == -2 ? "%" : " x 1e" + exponent)
            + (converts ? " " + dimension.unit() : ""),
        TypedNumber.of(cell).settled(own).scaled(exponent),
        converts ? dimension : null);
  }
}
