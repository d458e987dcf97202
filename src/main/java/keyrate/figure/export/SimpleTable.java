package keyrate.figure.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Series;
import keyrate.figure.canvas.RichText;
import keyrate.figure.kit.Curves;
import keyrate.io.table.CsvOutput;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A figure's curves as people tabulate them: x first, and then a column for each curve, under its
 * name.
 *
 * @param columns each curve's values by x. A rate is 0 where there is no key
 */
public record SimpleTable(Figure figure, List<Double> xs, List<Column> columns) {
  /** One curve. */
  public record Column(String name, boolean isRate, Map<Double, Double> values) {}

  /** Returns the table of a figure, if that has any curves. */
  public static Optional<SimpleTable> find(Figure figure) {
    if (!figure.formula().isEmpty()
        || figure.series().stream().anyMatch(one -> one.mark() == Mark.HEAT)) {
      return Optional.empty();
    }
    Set<String> taken = new HashSet<>(Set.of(figure.view().x().key()));
    Set<Double> xs = new TreeSet<>();
    List<Column> columns = new ArrayList<>();
    for (Figure panel : figure.panels()) {
      Axis y = panel.view().y();
      for (Series series : panel.series().stream().filter(SimpleTable::isCurve).toList()) {
        String name = RichText.plain(Curves.name(series), series.role());
        String up = RichText.plain(y.label());
        Map<Double, Double> values = new HashMap<>();
        for (Point point : series.points()) {
          xs.add(point.x());
          if (Double.isFinite(point.y())) {
            values.put(point.x(), y.quantity().isRate() ? Math.max(0, point.y()) : point.y());
          }
        }
        String title = name.isEmpty() ? up : panel.equals(figure) ? name : name + ": " + up;
        columns.add(new Column(UserText.unique(title, taken), y.quantity().isRate(), values));
      }
    }
    return Optional.of(new SimpleTable(figure, List.copyOf(xs), columns))
        .filter(any -> !columns.isEmpty());
  }

  /** Returns the table of a figure, or refuses one that shows no curve. */
  public static SimpleTable of(Figure figure) {
    return find(figure)
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no simple table, since this figure shows no curve"));
  }

  /** Markers with no name only point at something, as do guides. */
  private static boolean isCurve(Series series) {
    return switch (series.mark()) {
      case LINE, LINE_DOTS, LINE_SQUARES, DASHED, DASH_DOT, DOTTED, COLUMNS -> true;
      case DOTS, RINGS, DIAMONDS -> !Curves.name(series).isEmpty();
      default -> false;
    };
  }

  /** Returns whether every curve was computed at every x. */
  public boolean sharesX() {
    return figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .filter(SimpleTable::isCurve)
        .allMatch(one -> one.points().size() == xs.size());
  }

  /** Returns the table as CSV, or with tabs for a spreadsheet's clipboard. */
  public String text(char separator) {
    List<Object> header = new ArrayList<>(List.of(figure.view().x().key()));
    columns.forEach(column -> header.add(column.name()));
    StringBuilder text = new StringBuilder(CsvOutput.line(header, separator));
    for (double x : xs) {
      List<@Nullable Number> row = new ArrayList<>();
      row.add(CsvOutput.plain(x));
      for (Column column : columns) {
        Double value = column.values().get(x);
        row.add(value == null ? null : CsvOutput.plain(value));
      }
      text.append(CsvOutput.line(row, separator));
    }
    return text.toString();
  }
}
