package keyrate.figure;

import java.util.List;
import java.util.function.Function;
import keyrate.entropy.Bound;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/**
 * One of the paper's figures.
 *
 * @param title its entry in a menu
 * @param settings the paper's settings for it
 */
public record PaperFigure(FigureKind kind, String title, Parameters settings) {
  private static final List<PaperFigure> ALL =
      List.of(
          of(
              1,
              "Rate against tangent count",
              PaperFigures.settings(Bound.ORIGINAL).with(Parameter.GRID, 40L),
              PaperFigures::tangentCount),
          of(
              2,
              "Rate against grid size",
              PaperFigures.settings(Bound.ORIGINAL),
              PaperFigures::gridSize),
          of(
              3,
              "Certified against heuristic rates",
              PaperFigures.settings(Bound.ORIGINAL),
              PaperFigures::heuristic),
          of(
              4,
              "Original against improved",
              PaperFigures.settings(Bound.IMPROVED),
              PaperFigures::improved),
          fit(5, "BB84: best Δα", Bound.IMPROVED, Parameter.DELTA_ALPHA),
          fit(6, "BB84: best γ", Bound.IMPROVED, Parameter.GAMMA),
          of(7, "Six-state key rate", PaperFigures.settings(Bound.PETZ), PaperFigures::sixState),
          fit(8, "Six-state: best Δα", Bound.PETZ, Parameter.DELTA_ALPHA),
          fit(9, "Six-state: best γ", Bound.PETZ, Parameter.GAMMA));

  public static List<PaperFigure> all() {
    return ALL;
  }

  private static PaperFigure fit(int number, String title, Bound bound, Parameter<Double> fitted) {
    return of(
        number,
        title,
        PaperFigures.settings(bound),
        context -> PaperFigures.fit(context, bound, fitted));
  }

  private static PaperFigure of(
      int number,
      String title,
      Parameters settings,
      Function<FigureContext, FigureBuilder> builder) {
    return new PaperFigure(
        new FigureKind("fig" + number, builder, Dependence::paper),
        number + ". " + title,
        settings);
  }
}
