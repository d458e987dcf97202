package keyrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureLayout;
import keyrate.io.input.TextInput;
import keyrate.link.figure.LinkSweeps;
import keyrate.link.profile.ProfileFile;
import keyrate.qubit.CurveFile;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.scenario.SeenFigure;
import keyrate.scenario.SweepRequest;
import keyrate.scenario.TableFormat;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.Sweepable;
import keyrate.text.Schema;

/**
 * A plot of any result against any parameter, from {@link Keyrate#sweep}. It takes the same text as
 * the {@code sweep} command. It is immutable, so each method returns a changed copy.
 */
public final class KeySweep {
  private final Sweep sweep;
  private final String settings;
  private final boolean link;

  KeySweep(Sweep sweep, String settings, boolean link) {
    this.sweep = sweep;
    this.settings = settings;
    this.link = link;
  }

  /** Draws a curve for each of up to eight values, as in {@code "protocol=bb84,six-state"}. */
  public KeySweep each(String values) {
    return new KeySweep(sweep.withEach(values), settings, link);
  }

  /** Shows another column than {@code rate}, such as {@code "key_length"}. */
  public KeySweep show(String column) {
    return new KeySweep(sweep.withY(column), settings, link);
  }

  /** Sets the number of points in a range. */
  public KeySweep steps(int count) {
    return new KeySweep(sweep.withSteps(Sweep.readSteps(Integer.toString(count))), settings, link);
  }

  /** Fixes more settings, as in {@code "qber=3% epsilon=1e-6"}. */
  public KeySweep with(String more) {
    return new KeySweep(sweep, settings + " " + more, link);
  }

  /** Sweeps a lossy link, even if nothing that is named belongs only to links. */
  public KeySweep ofLink() {
    return new KeySweep(sweep, settings, true);
  }

  /** Solves every point, on all cores. */
  public Result run() {
    return run(Work.onAllCores());
  }

  /** Solves every point. Another thread can ask {@code work} for its progress, or cancel it. */
  public Result run(Work work) {
    Sweepable<?> subject =
        SweepRequest.subjectOf(
            sweep, Schema.namesIn(settings), link ? LinkSweeps.INSTANCE : QubitSweeps.INSTANCE);
    List<String> notices = new ArrayList<>();
    Map<String, String> pairs = subject.schema().pairs(settings);
    notices.addAll(subject.schema().readings(pairs));
    Map<String, Object> typed =
        ProfileFile.resolved(
            pairs, file -> ProfileFile.read(TextInput.path(file), "", notices::add).profile());
    Scenario scenario =
        SweepRequest.apply(subject, Scenario.EMPTY, sweep, CurveFile.resolved(typed), notices::add);
    return new Result(
        SeenFigure.of(subject.figure(), scenario, ViewState.Plot.WHOLE, new ResultCache(), work)
            .orRefuse(),
        notices);
  }

  /** A sweep that has been solved. */
  public static final class Result {
    private final SeenFigure seen;
    private final List<String> notices;

    private Result(SeenFigure seen, List<String> notices) {
      this.seen = seen;
      this.notices = notices;
    }

    /**
     * Returns its curves, as one series each. A key is 0 where there is none, and a point that
     * failed is NaN.
     */
    public Figure figure() {
      return seen.figure();
    }

    /**
     * Returns what the command would print beside the result: warnings, unused settings, and why
     * points failed.
     */
    public List<String> notices() {
      return Stream.of(notices, figure().context(), figure().problems())
          .flatMap(List::stream)
          .toList();
    }

    /**
     * Saves a table if the file's name ends in .csv or .tex, and otherwise a picture, as {@link
     * Keyrate#saveFigure} does.
     *
     * @throws WriteException if the file cannot be written
     */
    public void save(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      Stream.of(TableFormat.SIMPLE, TableFormat.LATEX)
          .filter(table -> name.endsWith("." + table.extension()))
          .findFirst()
          .ifPresentOrElse(
              table -> table.write(file, figure()),
              () ->
                  seen.write(
                      file, Keyrate.formatOf(file), PictureLayout.STANDARD, true, notice -> {}));
    }
  }
}
