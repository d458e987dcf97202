package keyrate.scenario;

import java.nio.file.Path;
import java.util.function.Consumer;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureLayout;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;

/**
 * A figure as someone looks at it, with all that an export needs.
 *
 * @param plotted the result of {@link FigureKind#plot} for the scenario
 */
public record SeenFigure(
    FigureKind<?> kind, Scenario scenario, Figure plotted, ViewState.Plot view) {
  public static SeenFigure of(
      FigureKind<?> kind, Scenario scenario, ViewState.Plot view, ResultCache cache, Work work) {
    return new SeenFigure(kind, scenario, kind.plot(scenario, cache, work), view);
  }

  public Figure figure() {
    return kind.asSeen(plotted, scenario, view);
  }

  /** Writes a picture that reopens as it is seen, with or without its line of settings. */
  public void write(
      Path file,
      PictureFormat format,
      PictureLayout layout,
      boolean settings,
      Consumer<String> notices) {
    Figure figure = settings ? figure() : figure().withSettings("");
    format.write(
        file, figure, layout, () -> ScenarioFile.embedded(scenario, kind, view, notices), notices);
  }

  /** Returns this, or refuses it with the reason if there is nothing to draw. */
  public SeenFigure orRefuse() {
    if (plotted.series().isEmpty() && !plotted.problems().isEmpty()) {
      throw new BadInputException(plotted.problemSummary());
    }
    return this;
  }
}
