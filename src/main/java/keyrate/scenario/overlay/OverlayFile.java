package keyrate.scenario.overlay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.io.input.StandardStreams;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.CurveColumns;
import keyrate.io.table.Row;
import keyrate.io.table.RowReader;
import keyrate.io.table.layout.Missing;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.refusal.Cause;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.subject.Scenario;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.UserText;

/** Reads curves of n and rate from a table: by its {@code series} column, or side by side. */
public final class OverlayFile {
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_SERIES = 10_000;

  /** A curve while its points are gathered. */
  private record Curve(String name, List<Point> points) {}

  private final CsvInput input;
  private final String fileName;
  private final String axis;
  private final OverlayUnits units;
  private final Map<List<Object>, Curve> series = new LinkedHashMap<>();
  private final Blocks blocks = new Blocks();
  private int points;
  private int skipped;
  private boolean anyX;
  private boolean anyRate;

  private OverlayFile(CsvInput input, String fileName, String axis, Link link) {
    this.units = new OverlayUnits(axis, link);
    this.axis = axis;
    this.input = input;
    this.fileName = fileName;
  }

  /**
   * Reads curves of rates. Their x is the axis that the file has a column for, or else the first of
   * {@code axes}.
   *
   * @param axes from {@link Overlay#AXES}
   * @param columns which column is which, as in {@code n=block size,rate=SKR}, or empty
   * @param scenario its link converts any losses in dB and rates in bit/s
   * @param notices is told what was assumed or skipped
   */
  public static List<Overlay> read(
      Path file, List<String> axes, String columns, Scenario scenario, Consumer<Cause> notices) {
    Names names = OverlayUnits.names(axes);
    List<String> keys = names.fields().stream().map(Names.Field::key).distinct().toList();
    ColumnChoice choice = ColumnChoice.parse(columns, names, keys);
    String fileName =
        StandardStreams.areMeant(file)
            ? "overlay"
            : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Predicate<String> known = title -> choice.names(title) || CurveColumns.isKnown(title, names);
    try (CsvInput input = CsvInput.open(file, names, known)) {
      String axis = axis(input, axes, choice);
      List<Cause> remarks = new ArrayList<>();
      Link link = scenario.values(LinkSchema.INSTANCE);
      Names.Field rate =
          axis.equals(Parameter.N.key()) ? Names.RATE : names.field(Names.RATE.key());
      List<CurveColumns> curves =
          CurveColumns.find(input, names.field(axis), rate, choice, remarks::add);
      List<Overlay> overlays =
          new OverlayFile(input, fileName, axis, link).read(curves, remarks::add);
      if (axis.equals(DISTANCE.key()) && link.has(LOSS_PROFILE)) {
        remarks.add(
            new Cause(
                "While a loss profile is in use, the window does not show the distance plot."));
      }
      remarks.forEach(notices);
      return overlays;
    }
  }

  /**
   * Picks the x axis. A table of links has both a distance and a number of pulses, so a column that
   * varies wins, unless the user has named one.
   */
  private static String axis(CsvInput input, List<String> axes, ColumnChoice choice) {
    ToLongFunction<String> values =
        axis ->
            choice.settles(axis)
                ? 3
                : input.headings().stream()
                    .filter(one -> one.means(axis))
                    .mapToLong(one -> input.sample(one).stream().distinct().limit(2).count())
                    .max()
                    .orElse(0);
    return Collections.max(axes, Comparator.comparingLong(values));
  }

  private List<Overlay> read(List<CurveColumns> curves, Consumer<Cause> remarks) {
    Consumer<String> notices = text -> remarks.accept(new Cause(text));
    curves.stream()
        .flatMap(curve -> curve.all().stream())
        .flatMap(column -> units.notice(column, input.name()).stream())
        .distinct()
        .forEach(notices);
    List<RowReader> readers =
        curves.stream().map(curve -> new RowReader(curve.all(), input, units::allows)).toList();
    int rows = 0;
    int summaries = 0;
    for (Row row = input.next(); row != null; row = input.next()) {
      blocks.reach(row.line());
      boolean summary = readers.get(0).isSummary(row);
      if (summary && summaries++ == 0) {
        notices.accept(readers.get(0).leftOut(row));
      }
      for (int i = 0; i < curves.size() && !summary; i++) {
        add(row, curves.get(i), readers.get(i));
      }
      if (++rows > MOST_ROWS || points > MOST_ROWS) {
        throw new BadInputException(
            input.name()
                + " is over the limit of 100000 rows for an overlay, counting each curve's");
      }
      if (series.size() > MOST_SERIES) {
        throw new BadInputException(
            input.name() + " is over the limit of " + MOST_SERIES + " series for an overlay");
      }
    }
    if (series.isEmpty()) {
      throw new BadInputException(input.name() + " has no row with " + whatIsMissing());
    }
    input.onComments().ifPresent(comments -> notices.accept(input.name() + ": " + comments));
    if (skipped > 0) {
      String count = Prose.count(skipped, curves.size() > 1 ? "point" : "row");
      notices.accept(input.name() + ": skipped " + count + " with a missing value");
    }
    series.values().forEach(found -> found.points().sort(Comparator.comparingDouble(Point::x)));
    List<Overlay> overlays =
        numbered(
            series.values().stream()
                .map(found -> new Overlay(found.name(), found.points(), axis))
                .toList());
    if (series.size() == 1
        && curves.get(0).series().isEmpty()
        && overlays.get(0).points().stream().map(Point::x).distinct().count() < points) {
      remarks.accept(
          new Cause(
              "%s repeats some %s but has no column series, so it is one curve"
                  .formatted(input.name(), axis),
              Remedy.naming(Action.SPLIT, Names.SERIES.key())));
    }
    return overlays;
  }

  /** Says what is missing from a table in which no row gives a point. */
  private String whatIsMissing() {
    if (!anyRate) {
      return "a rate";
    }
    return anyX ? "both its " + axis + " and its rate" : "a value for " + axis;
  }

  /** Adds numbers to curves that share a name, since otherwise one would replace the other. */
  public static List<Overlay> numbered(List<Overlay> overlays) {
    Map<String, Set<String>> taken = new HashMap<>();
    List<Overlay> renamed = new ArrayList<>();
    for (Overlay one : overlays) {
      Set<String> onItsAxis = taken.computeIfAbsent(one.axis(), unused -> new HashSet<>());
      String name = UserText.unique(one.name(), onItsAxis);
      renamed.add(new Overlay(name, one.points(), one.axis(), one.unknownKeys()));
    }
    return List.copyOf(renamed);
  }

  private String name(CurveColumns curve, String label) {
    String name = UserText.name(UserText.unguard(label) + " " + UserText.unguard(curve.name()));
    return name.isEmpty() ? fileName : name;
  }

  private void add(Row row, CurveColumns curve, RowReader reader) {
    String x = row.cell(curve.x().heading());
    String rate = row.cell(curve.rate().heading());
    if (row.fault().isEmpty() && (Missing.hasNoValue(x) || Missing.hasNoValue(rate))) {
      anyX |= !Missing.hasNoValue(x);
      anyRate |= !Missing.hasNoValue(rate);
      // Side by side, a shorter curve just ends in empty cells.
      skipped += x.isEmpty() && rate.isEmpty() ? 0 : 1;
      return;
    }
    try {
      Point point = reader.read(row, this::point);
      String label = curve.series().map(column -> row.cell(column.heading())).orElse("");
      int block = curve.series().isPresent() ? 0 : blocks.of(curve, point.x());
      // Thousands of long labels would fill the heap, so a digest tells them apart.
      List<Object> key = List.of(curve, UUID.nameUUIDFromBytes(label.getBytes(UTF_8)), block);
      Curve found =
          series.computeIfAbsent(key, unused -> new Curve(name(curve, label), new ArrayList<>()));
      found.points().add(point);
      points++;
    } catch (BadInputException e) {
      throw input.named(e);
    }
  }

  private Point point(Map<String, Object> cells, DecimalMark mark) {
    return units.point(cells.getOrDefault(axis, ""), cells.getOrDefault("rate", ""), mark);
  }
}
