package keyrate.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Series;
import keyrate.io.AtomicFile;
import keyrate.io.table.CsvOutput;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.subject.Subject;
import keyrate.text.Names;
import org.jspecify.annotations.Nullable;

/** A figure as CSV: one row for each plotted point, with the parameters behind it. */
public final class FigureCsv {
  /**
   * A longer list of tangent points is left out. Every row repeats it, so the file would grow as
   * the square of its length.
   */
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
    Set<String> names = new LinkedHashSet<>(List.of(Names.SERIES.key()));
    for (Figure panel : panels) {
      names.addAll(List.of(panel.view().x().key(), panel.view().y().key(), panel.zKey()));
    }
    names.remove("");
    Subject<?> subject = subjectOf(figure);
    names.addAll(subject.schema().ordered(ownColumns(subject, figure)));
    if (isSimulated(figure)) {
      Simulation.INPUTS.forEach(one -> names.add(one.key()));
    }
    sink.take(names);
    for (Figure panel : panels) {
      for (Series series : panel.series()) {
        for (int i = 0; i < series.points().size() && !series.mark().isTint(); i++) {
          if (Double.isFinite(series.points().get(i).y())) {

            Map<String, @Nullable Object> row = row(subject, panel, series, i);
            sink.take(names.stream().map(row::get).toList());
          }
        }
      }
    }
  }

  private static Subject<?> subjectOf(Figure figure) {
    List<Point> points = figure.series().stream().flatMap(one -> one.points().stream()).toList();
    for (Subject<?> subject : Subjects.ALL) {
      if (points.stream().anyMatch(point -> subject.rules().own(point.values()).isPresent())) {
        return subject;
      }
    }
    return Subjects.ALL.get(0);
  }

  private static boolean isSimulated(Figure figure) {
    return figure.view().x().quantity().equals(QubitAxes.TEST_ERRORS);
  }

  private static <V> List<String> ownColumns(Subject<V> subject, Figure figure) {
    Set<String> columns =
        new LinkedHashSet<>(fields(subject, subject.schema().defaults()).keySet());
    figure.series().stream()
        .flatMap(one -> one.points().stream().limit(1))
        .flatMap(point -> subject.rules().own(point.values()).stream())
        .forEach(values -> columns.addAll(subject.standing(values).keySet()));
    return List.copyOf(columns);
  }

  private static <V> Map<String, @Nullable Object> fields(Subject<V> subject, V values) {
    Map<String, @Nullable Object> fields = subject.schema().fields(values);
    fields.putAll(subject.standing(values));
    return fields;
  }

  private static <V> Map<String, @Nullable Object> row(
      Subject<V> subject, Figure panel, Series series, int index) {
    Point point = series.points().get(index);
    Map<String, @Nullable Object> row = new HashMap<>();
    subject.rules().own(point.values()).ifPresent(values -> row.putAll(fields(subject, values)));
    if (row.get(Parameter.POINTS.key()) instanceof Points points
        && points.values().size() > MOST_POINTS_IN_A_CELL) {
      row.remove(Parameter.POINTS.key());
    }
    Parameters behind = point.behind();
    if (behind != null && isSimulated(panel)) {
      Simulation.INPUTS.forEach(one -> row.put(one.key(), behind.find(one).orElse(null)));
    }

    if (series.mark() == Mark.HEAT) {
      row.replace(
          MeaningColumns.RESTS_ON, ProofStatus.OWN, ProofStatus.OWN + " and unproved tangents");
    }
    if (series.origin().theirs()) {
      row.putIfAbsent("certified", false);
    }
    String segment = series.mark().isSegments() ? "-" + (index / 2 + 1) : "";
    row.put(Names.SERIES.key(), series.id() + segment);
    row.put(panel.view().x().key(), CsvOutput.plain(point.x()));
    row.put(panel.view().y().key(), CsvOutput.plain(point.y()));
    if (Double.isFinite(point.z())) {
      row.put(panel.zKey(), CsvOutput.plain(point.z()));
    }
    return row;
  }
}
