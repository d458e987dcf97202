package keyrate.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.canvas.Typefaces;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.io.input.StandardStreams;
import keyrate.link.search.LinkResult;
import keyrate.rate.BadInputException;
import keyrate.scenario.CommandLines;
import keyrate.scenario.SeenFigure;
import keyrate.scenario.TableFormat;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.text.UserText;

/** The options that say where a figure goes, in what form, and with which series and words. */
final class FigureOutput {

  private final Invocation invocation;
  private final Path out;
  private final Optional<PictureFormat> picture;
  private final TableFormat table;
  private final PictureOptions options;

  /** Reads the options at once, so that a bad one stops a command before its work. */
  FigureOutput(Invocation invocation, Path out, TableFormat csv) {
    this.invocation = invocation;
    this.out = out;
    String format = format(invocation, out);
    this.picture =
        Stream.of(PictureFormat.values()).filter(one -> one.toString().equals(format)).findFirst();
    this.table = format.equals(TableFormat.LATEX.extension()) ? TableFormat.LATEX : csv;
    this.options = new PictureOptions(invocation, PictureSize.STANDARD);
    picture.ifPresent(any -> Typefaces.loadInBackground());
    if (invocation.flag("--as-saved") && !invocation.hasScenario()) {
      throw new BadInputException(
          "--as-saved needs the file that the window saved: give it with --scenario");
    }
  }

  private static String format(Invocation invocation, Path out) {
    List<String> formats =
        Stream.concat(
                Stream.of(PictureFormat.values()).map(Object::toString), Stream.of("csv", "tex"))
            .toList();
    String name = out.toString().toLowerCase(Locale.ROOT);
    Optional<String> ending = formats.stream().filter(one -> name.endsWith("." + one)).findFirst();
    String fallback = ending.orElse(StandardStreams.areMeant(out) ? "csv" : "");
    String format = invocation.choice("format", formats, fallback);
    if (format.isEmpty() || !ending.orElse(format).equals(format)) {
      String wanted = format.isEmpty() ? ".png, .svg, .pdf, .csv or .tex" : "." + format;
      String given = UserText.quote(String.valueOf(out.getFileName()));
      throw new BadInputException("out must end in " + wanted + ", not " + given);
    }
    return format;
  }

  /** Draws a figure, writes it, and returns the exit status. */
  int write(FigureKind<?> kind, Scenario scenario) {
    reportIgnored();
    ViewState.Plot view = view(kind);
    SeenFigure seen =
        invocation.compute(
            work -> SeenFigure.of(kind, scenario, view, new ResultCache(), work).orRefuse());
    checkHidden(seen.plotted());
    Figure figure = seen.figure();
    picture.ifPresentOrElse(
        format -> options.write(format, out, seen), () -> table.write(out, figure));
    // The line on what our proof rests on is repeated only for a simple CSV, which has no room for
    // it.
    figure.context().stream()
        .filter(
            line ->
                !line.equals(LinkResult.STANDING)
                    || (picture.isEmpty() && table == TableFormat.SIMPLE))
        .forEach(invocation::remark);
    figure.problems().forEach(invocation::notice);
    return figure.problems().isEmpty() ? Command.DONE : Command.FAILED;
  }

  private ViewState.Plot view(FigureKind<?> kind) {
    ViewState.Plot saved =
        invocation.flag("--as-saved")
            ? ViewState.read(invocation.saved().get("view"), invocation::remark).of(kind)
            : ViewState.Plot.WHOLE;
    Map<String, String> words = new HashMap<>(saved.words().texts());
    CommandLines.WORDS.forEach(
        (name, place) -> invocation.option(name).ifPresent(text -> words.put(place, text)));
    Set<String> hidden = new HashSet<>(saved.hidden());
    hidden.addAll(hidden());
    return new ViewState.Plot(saved.zoom(), hidden, new OwnWords(words));
  }

  private List<String> hidden() {
    return invocation.option("--hide").stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  private void checkHidden(Figure figure) {
    List<String> ids =
        figure.panels().stream().flatMap(panel -> panel.series().stream()).map(Series::id).toList();
    hidden().stream()
        .filter(id -> !ids.contains(id))
        .forEach(
            id ->
                invocation.ignore(
                    "--hide " + UserText.quote(id), "the series are " + UserText.list(ids)));
  }

  private void reportIgnored() {
    if (picture.isPresent() && invocation.flag("--simple")) {
      invocation.ignore("--simple", "a picture is no table");
    }
    for (String name :
        Stream.concat(PictureOptions.NAMES.stream(), CommandLines.WORDS.keySet().stream())
            .filter(invocation::flag)
            .toList()) {
      if (picture.isEmpty()
          && !(table == TableFormat.LATEX && CommandLines.WORDS.containsKey(name))) {
        invocation.ignore(
            name,
            "a " + (table == TableFormat.LATEX ? "LaTeX table" : "CSV file") + " is no picture");
      } else if (name.equals("--scale") && !picture.equals(Optional.of(PictureFormat.PNG))) {
        invocation.ignore(name, "vectors have no pixels");
      }
    }
  }
}
