package keyrate.qubit.rounds;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import keyrate.io.input.TextInput;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Row;
import keyrate.io.table.Unread;
import keyrate.io.table.layout.Heading;
import keyrate.io.table.layout.LineLimit;
import keyrate.rate.BadInputException;
import keyrate.text.Refusals;

/** Reads Alice's and Bob's bases and bits, from four columns or from four labelled rows. */
public final class RoundsFile {
  /** This holds the start of several labelled rows, unless one is too long for any table. */
  private static final int HEAD = 4 * LineLimit.MOST_CHARACTERS;

  private RoundsFile() {}

  /** Returns whether a file has this layout, or a column for a bit of Alice's or Bob's. */
  public static boolean isOne(Path file) {
    try (BufferedReader text = open(file)) {
      String head = TextInput.peek(text, HEAD);
      return LabelledRows.fits(head)
          || head.lines()
              .limit(50)
              .flatMap(line -> Stream.of(line.split("[\\t;,|\"]|\\s\\s", 100)))
              .flatMap(title -> Stream.concat(Stream.of(title), Stream.of(title.split(" ", 100))))
              .flatMap(title -> RoundField.named(title).stream())
              .anyMatch(field -> field == RoundField.ALICE_BIT || field == RoundField.BOB_BIT);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /** Reads a file. {@code columns} says which column is which, and may be empty. */
  public static Rounds read(Path file, String columns) {
    String name = TextInput.name(file);
    ColumnChoice choice =
        ColumnChoice.parse(
            columns,
            RoundField.NAMES,
            Stream.of(RoundField.values()).map(RoundField::key).toList());
    try (BufferedReader text = open(file)) {
      Rounds rounds =
          LabelledRows.fits(TextInput.peek(text, HEAD))
              ? fromRows(name, text, choice)
              : fromColumns(
                  CsvInput.of(
                      name,
                      text,
                      RoundField.NAMES,
                      title -> RoundField.named(title).isPresent() || choice.names(title)),
                  choice);
      if (rounds.size() == 0) {
        throw new BadInputException(name + " has no rounds");
      }
      return rounds;
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  private static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(TextInput.decode(TextInput.stream(file)));
  }

  private static Rounds fromRows(String name, BufferedReader text, ColumnChoice choice)
      throws IOException {
    if (!choice.pairs().isEmpty()) {
      throw new BadInputException(name + " has labelled rows, so it has no columns to choose");
    }
    try {
      return LabelledRows.read(text);
    } catch (BadInputException e) {
      throw Refusals.inside(name, ": ", e);
    }
  }

  private static Rounds fromColumns(CsvInput input, ColumnChoice choice) {
    try {
      Map<RoundField, Heading> columns = columns(input, choice);
      Unread unread = input.unread().but(columns.values());
      unread
          .columns()
          .forEach(other -> RoundField.refuseIntensities(other.title(), input.sample(other)));
      List<String> remarks = new ArrayList<>(unread.remarks());
      RoundCells cells = new RoundCells();
      Map<Integer, Long> firstLines = new HashMap<>();
      int size = 0;
      for (Row row = input.next(); row != null; row = input.next()) {
        // A first row of dashes says that the columns have no units.
        if (size == 0
            && row.cells().contains("-")
            && row.cells().stream().allMatch(cell -> cell.matches("-?"))) {
          continue;
        }
        add(row, columns, cells, size);
        firstLines.putIfAbsent(cells.codeOf(size++), row.line());
      }
      input.onComments().ifPresent(remarks::add);
      return cells.settle(size, (code, round) -> "row " + firstLines.get(code), remarks);
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(input.name()) ? e : input.named(e);
    }
  }

  private static Map<RoundField, Heading> columns(CsvInput input, ColumnChoice choice) {
    Map<RoundField, Heading> columns = new EnumMap<>(RoundField.class);
    for (RoundField field : RoundField.values()) {
      Heading heading =
          choice
              .atMostOne(RoundField.NAMES.field(field.key()), input)
              .map(Column::heading)
              .orElse(null);
      if (heading == null) {
        if (field != RoundField.DETECTED) {
          input.questions().askFor(field.key(), field.key());
        }
      } else if (columns.containsValue(heading)) {
        input.questions().ask("column " + heading.quoted() + " cannot hold two things");
      } else {
        columns.put(field, heading);
      }
    }
    return columns;
  }

  private static void add(Row row, Map<RoundField, Heading> columns, RoundCells cells, int round) {
    try {
      if (!row.fault().isEmpty()) {
        throw new BadInputException(row.fault());
      }
      Heading mark = columns.get(RoundField.DETECTED);
      boolean detected = mark == null || RoundCells.isDetected(row.cell(mark));
      for (RoundField field : RoundField.NEEDED) {
        // Without a detection, Bob's bit may be anything.
        boolean blank = !detected && field == RoundField.BOB_BIT;
        cells.put(round, field, blank ? "" : row.cell(Objects.requireNonNull(columns.get(field))));
      }
    } catch (BadInputException e) {
      throw Refusals.inside("row " + row.line(), ": ", e);
    }
  }
}
