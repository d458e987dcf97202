package keyrate.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.rate.BadInputException;

/** Reads a CSV of n and rate. Each value of its {@code series} column is one overlay. */
public final class OverlayFile {
  private static final int MOST_ROWS = 100_000;
  private static final int LONGEST_NAME = 100;

  private OverlayFile() {}

  public static List<Overlay> read(Path file) {
    String fileName = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Map<String, List<Point>> series = new LinkedHashMap<>();
    try (CsvInput input = CsvInput.open(file, Set.of("n", Names.RATE, Names.SERIES))) {
      if (!input.has("n") || !input.has(Names.RATE)) {
        throw new BadInputException(
            file
                + " has no column "
                + (input.has("n") ? Names.RATE : "n")
                + ": an overlay needs n and rate");
      }
      int rows = 0;
      for (CsvInput.Row row = input.next(); row != null; row = input.next()) {
        if (++rows > MOST_ROWS) {
          throw new BadInputException(file + " is over the limit of 100000 rows for an overlay");
        }
        // A row with no rate is a point that its tool could not compute.
        if (row.cells().containsKey(Names.RATE)) {
          String name =
              Texts.oneLine(Texts.unguard(row.cells().getOrDefault(Names.SERIES, fileName)));
          series
              .computeIfAbsent(
                  name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                  unused -> new ArrayList<>())
              .add(point(file, row));
        }
      }
    }
    if (series.isEmpty()) {
      throw new BadInputException(file + " has no row with a rate");
    }
    series.values().forEach(points -> points.sort(Comparator.comparingDouble(Point::x)));
    return series.entrySet().stream()
        .map(one -> new Overlay(one.getKey(), one.getValue()))
        .toList();
  }

  private static Point point(Path file, CsvInput.Row row) {
    try {
      return row.read(
          (cells, mark) ->
              point(cells.getOrDefault("n", ""), cells.getOrDefault(Names.RATE, ""), mark));
    } catch (BadInputException e) {
      throw new BadInputException(file + ", " + e.getMessage(), e);
    }
  }

  static Point point(Object n, Object rate, DecimalMark mark) {
    return new Point(
        ParameterText.number("n", n, value -> value >= 10, "a number from 10", mark, true),
        ParameterText.number(
            "rate",
            rate,
            value -> value <= 1,
            "a number of bits per round, at most 1",
            mark,
            false));
  }
}
