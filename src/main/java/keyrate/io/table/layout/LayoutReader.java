package keyrate.io.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import keyrate.io.table.layout.Aligned.Token;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.TypedNumber;
import keyrate.text.Units;
import keyrate.text.UserText;

/** Reads what surrounds a header: names of curves above it, units below it, and row names. */
public final class LayoutReader {
  private static final int ROWS_OF_EVIDENCE = 50;

  /** Matches text that looks like a unit, even one that we cannot convert. */
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile("[(\\[].*[)\\]]|\\p{L}+ ?/ ?\\p{L}+|(?i)dB|k?m|[kMG]?(Hz|bps)");

  private final List<String> lines;
  private final Header header;
  private final Names meanings;
  private final Predicate<String> known;

  private LayoutReader(List<String> lines, Header header, Names meanings, Predicate<String> known) {
    this.meanings = meanings;
    this.lines = lines;
    this.header = header;
    this.known = known;
  }

  public static Optional<CsvLayout> read(
      List<String> lines, Names meanings, Predicate<String> known) {
    return new HeaderSearch(lines, known)
        .find()
        .map(header -> new LayoutReader(lines, header, meanings, known).layout());
  }

  private CsvLayout layout() {
    int next = header.next();
    List<String> units = List.of();
    int unitsLine = -1;
    int remarksLine = -1;
    for (int i = next; i < lines.size() && header.next() > header.first(); i++) {
      String line = lines.get(i);
      List<String> cells = uncommented(line);
      boolean filled = !CsvLayout.isRule(line) && !isBlank(line);
      if (filled && units.isEmpty() && isUnits(cells)) {
        units = cells;
        unitsLine = i;
      } else if (filled && !isRemark(cells)) {
        break;
      } else if (filled && !units.isEmpty()) {
        remarksLine = i;
      } else if (filled && i > header.next() + 1) {
        break;
      }
      // A row of words is skipped only if there is a row of units. Otherwise it is bad data.
      next = !units.isEmpty() || (!filled && next == i) ? i + 1 : next;
    }
    List<Token> names = new ArrayList<>(header.names());
    int shift = hasRowNames(next) ? 1 : 0;
    if (shift == 1) {
      names.add(0, new Token("", 0, 1));
    }
    int namesLine = header.first() - 1;
    if (units.isEmpty() && namesLine >= 0 && isUnitsAlone(uncommented(lines.get(namesLine)))) {
      units = uncommented(lines.get(namesLine));
      unitsLine = namesLine;
    }
    namesLine = remarksLine >= 0 ? remarksLine : namesLine;
    SortedMap<Integer, String> notes = notes(next, unitsLine);
    List<String> above = notes.containsKey(namesLine) ? cells(lines.get(namesLine)) : List.of();
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String title = names.get(i).text();
      String unit = cell(units, i - shift);
      headings.add(new Heading(i, title, unit, cell(above, i - shift), meaning(title, unit)));
    }
    return new CsvLayout(header.separator(), next, headings, names, notes, namesLine);
  }

  /**
   * Returns the lines before the first row that say something, but for the header and its units.
   */
  private SortedMap<Integer, String> notes(int firstRow, int unitsLine) {
    SortedMap<Integer, String> notes = new TreeMap<>();
    for (int i = 0; i < firstRow; i++) {
      String line = UserText.trim(lines.get(i));
      boolean layout =
          (i >= header.first() && i < header.next())
              || i == unitsLine
              || line.codePoints().noneMatch(Character::isLetterOrDigit)
              || CsvLayout.isFence(line)
              || (i == 0 && HeaderSearch.DECLARED.matcher(line).matches());
      if (!layout) {
        List<String> filled = Header.filled(Header.split(line, header.separator()));
        boolean asWritten = filled.isEmpty() || header.separator() == Aligned.SEPARATOR;
        notes.put(i, asWritten ? line : String.join(", ", filled));
      }
    }
    return notes;
  }

  private List<String> uncommented(String line) {
    return cells(line.replaceFirst("^(\\s*)#(?![^\\s,;]*[!?])", "$1 "));
  }

  /** Above the header a line could as well be a title, so it must hold units and nothing else. */
  private boolean isUnitsAlone(List<String> cells) {
    return cells.size() == header.names().size()
        && isUnits(cells)
        && cells.stream().allMatch(Units::isUnit);
  }

  /** A loss in dB/km is another parameter than one in dB, wherever its unit stands. */
  private Optional<Names.Meaning> meaning(String title, String unit) {
    Optional<Names.Meaning> alone = meanings.meaning(title);
    Optional<Names.Meaning> both =
        meanings.meaning(title + " (" + unit.replaceAll("[()\\[\\]]", "") + ")");
    boolean sameKey = alone.map(Names.Meaning::key).equals(both.map(Names.Meaning::key));
    return unit.isEmpty() || both.isEmpty() || sameKey ? alone : both;
  }

  private List<String> cells(String line) {
    return header.separator() == Aligned.SEPARATOR
        ? Aligned.cells(line, header.names()).orElse(List.of())
        : Delimited.split(line, header.separator());
  }

  private boolean isBlank(String line) {
    return UserText.trim(line.replace(header.separator(), ' ')).isEmpty();
  }

  private static String cell(List<String> cells, int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the filled cells of the columns that should hold numbers. */
  private List<String> numeric(List<String> cells) {
    List<String> titles = header.titles();
    boolean anyKnown = titles.stream().anyMatch(known);
    List<String> numeric = new ArrayList<>();
    for (int i = 0; i < Math.min(titles.size(), cells.size()); i++) {
      Optional<Boolean> byName =
          meanings.meaning(titles.get(i)).map(one -> one.field().dimension() != Dimension.TEXT);
      if (byName.orElse(!anyKnown || known.test(titles.get(i)))) {
        numeric.add(cells.get(i));
      }
    }
    return Header.filled(numeric);
  }

  /**
   * A row of units has no number in the numeric columns, and a unit in one of them. If those cells
   * and the first are all empty, the unit may be in any column.
   */
  private boolean isUnits(List<String> cells) {
    List<String> numeric = numeric(cells).stream().filter(cell -> !cell.equals("1")).toList();
    // Only a table with a column of numbers has units. Elsewhere a letter such as x is data.
    boolean beside =
        numeric.isEmpty() && cell(cells, 0).isEmpty() && !numeric(header.titles()).isEmpty();
    return numeric.stream().noneMatch(TypedNumber::isNumber)
        && (beside ? cells : numeric)
            .stream()
                .filter(cell -> !Missing.hasNoValue(cell))
                .anyMatch(cell -> Units.isUnit(cell) || FOREIGN_UNIT.matcher(cell).matches());
  }

  /**
   * Returns whether the numeric columns hold words. The program Origin writes such rows: long names
   * above the units, and comments below them.
   */
  private boolean isRemark(List<String> cells) {
    List<String> numeric = numeric(cells);
    return !numeric.isEmpty()
        && numeric.stream()
            .allMatch(cell -> !Missing.hasNoValue(cell) && Character.isLetter(cell.charAt(0)));
  }

  /**
   * R gives its column of row names no heading. A row can also be too long because of an unquoted
   * decimal comma, so the first cells must look like names.
   */
  private boolean hasRowNames(int firstRow) {
    List<String> sample =
        lines.subList(firstRow, lines.size()).stream()
            .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
            .filter(line -> !CsvLayout.isFence(line))
            .limit(ROWS_OF_EVIDENCE)
            .toList();
    List<List<String>> rows =
        sample.stream().map(line -> Header.split(line, header.separator())).toList();
    int width = header.names().size();
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.size() != width + 1)
        || rows.stream().allMatch(row -> row.get(width).isEmpty())) {
      return false;
    }
    List<String> firsts = rows.stream().map(row -> row.get(0)).toList();
    if (firsts.stream().noneMatch(TypedNumber::isNumber)) {
      return !numeric(List.of("x")).isEmpty()
          || (isQuoted(sample) && rows.stream().noneMatch(row -> TypedNumber.isNumber(row.get(1))));
    }
    int from = firsts.get(0).equals("0") ? 0 : 1;
    boolean counted =
        firsts.equals(
            IntStream.range(from, from + firsts.size()).mapToObj(Integer::toString).toList());
    boolean grouped =
        header.separator() == ','
            && (rows.size() == 1 || rows.stream().allMatch(row -> row.get(1).matches("\\d{3}")));
    boolean indented =
        header.separator() == Aligned.SEPARATOR
            && header.names().get(0).start() > firsts.get(0).length();
    return (isQuoted(sample)
            && sample.stream()
                .noneMatch(line -> line.chars().filter(c -> c == '"').count() == 2L * (width + 1)))
        || (counted && !grouped)
        || indented;
  }

  private static boolean isQuoted(List<String> sample) {
    return sample.stream().allMatch(line -> line.startsWith("\""));
  }
}
