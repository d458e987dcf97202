package keyrate.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.explain.Grounds;
import keyrate.explain.MeaningColumns;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.text.Names;
import org.jspecify.annotations.Nullable;

/** A figure as CSV: one row for each plotted point, with the parameters behind it. */
public final class FigureCsv {
  /** A longer list is left out of the rows, which would otherwise grow as its square. */
  private static final int MOST_POINTS_IN_A_CELL = 100;

  private FigureCsv() {}

  public static void write(Path file, Figure figure) {
    AtomicFile.write(
        file,
        out -> {
          Writer text = new OutputStreamWriter(out, UTF_8);
          rows(figure, cells -> text.write(CsvOutput.line(cells)));
          text.flush();
        });
  }

  /**
   * Returns the same table with tabs between its cells, which a spreadsheet takes from the
   * clipboard.
   */
  public static String tabbed(Figure figure) {
    StringBuilder text = new StringBuilder();
    FigureCsv.<RuntimeException>rows(figure, cells -> text.append(CsvOutput.line(cells, '\t')));
    return text.toString();
  }

  private interface Sink<E extends Exception> {
    void take(Collection<? extends @Nullable Object> cells) throws E;
  }

  private static <E extends Exception> void rows(Figure figure, Sink<E> sink) throws E {
    List<Figure> panels = figure.panels();
    Set<String> columns = new LinkedHashSet<>(List.of(Names.SERIES.key()));
    panels.forEach(
        panel ->
            columns.addAll(List.of(panel.view().x().key(), panel.view().y().key(), panel.zKey())));
    columns.remove("");
    boolean ofLink =
        figure.series().stream()
            .flatMap(series -> series.points().stream())
            .anyMatch(point -> point.link() != null);
    (ofLink ? LinkParameters.ALL : Parameter.ofRate())
        .forEach(parameter -> columns.add(parameter.key()));
    columns.add("certified");
    if (ofLink) {
      columns.add(MeaningColumns.RESTS_ON);
    }
    sink.take(columns);
    for (Figure panel : panels) {
      for (Series series : panel.series()) {
        for (int i = 0; i < series.points().size() && !series.mark().isTint(); i++) {
          if (Double.isFinite(series.points().get(i).y())) {
            List<@Nullable Object> cells = new ArrayList<>();
            Map<String, @Nullable Object> row = row(panel, series, i);
            columns.forEach(column -> cells.add(row.get(column)));
            sink.take(cells);
          }
        }
      }
    }
  }

  private static Map<String, @Nullable Object> row(Figure panel, Series series, int index) {
    Point point = series.points().get(index);
    Map<String, @Nullable Object> row =
        point.link() != null
            ? LinkSchema.INSTANCE.fields(point.link())
            : point.behind() == null ? new HashMap<>() : ResultFields.of(point.behind());
    if (row.get(Parameter.POINTS.key()) instanceof Points points
        && points.values().size() > MOST_POINTS_IN_A_CELL) {
      row.remove(Parameter.POINTS.key());
    }

    if (point.link() != null) {
      row.put(MeaningColumns.RESTS_ON, Grounds.ADDITIONS);
    }
    boolean others =
        series.role() == Role.IMPORTED
            || List.of("standard", "serfling", "exact-tail").contains(series.id());
    if (point.behind() != null || point.link() != null || others) {
      row.put(
          "certified",
          point.link() != null
              || (point.behind() != null && point.behind().get(Parameter.BOUND).certified()));
    }
    row.put(
        Names.SERIES.key(),
        series.mark().isSegments() ? series.id() + "-" + (index / 2 + 1) : series.id());
    row.put(panel.view().x().key(), plain(point.x()));
    row.put(panel.view().y().key(), plain(point.y()));
    if (Double.isFinite(point.z())) {
      row.put(panel.zKey(), plain(point.z()));
    }
    return row;
  }

  /** Counts are written as plain integers. */
  private static Number plain(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
      return (long) value;
    }
    return value;
  }
}
