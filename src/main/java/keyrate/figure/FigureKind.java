package keyrate.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.SearchMode;

/** Every figure that the product can draw: its name, its builder, and what it depends on. */
public final class FigureKind {
  private static final List<FigureKind> ALL = new ArrayList<>();

  public static final FigureKind ENVELOPE =
      add("envelope", EnvelopeFigure::build, Parameters::forRate);
  public static final FigureKind KEYRATE =
      add("keyrate", KeyRateFigure::build, Parameters::forRate);
  public static final FigureKind SCALING_ALPHA = scaling("scaling-alpha", Parameter.DELTA_ALPHA);
  public static final FigureKind SCALING_GAMMA = scaling("scaling-gamma", Parameter.GAMMA);

  public static final FigureKind GAP = add("gap", GapFigure::build, Parameters::forRate);
  public static final FigureKind OBJECTIVE =
      add("objective", ObjectiveFigure::build, Parameters::forRate);
  public static final FigureKind CUTS = add("cuts", CutsFigure::build, Parameters::forRate);

  public static final FigureKind LANDSCAPE =
      add("landscape", LandscapeFigure::build, Parameters::forRate);
  public static final FigureKind SLICE_GAMMA =
      add("slice-gamma", SliceFigure::gamma, Parameters::forRate);
  public static final FigureKind SLICE_ALPHA =
      add("slice-alpha", SliceFigure::alpha, Parameters::forRate);
  public static final FigureKind BUDGET = add("budget", BudgetFigure::build, Parameters::forRate);
  public static final FigureKind TANGENT_CONVERGENCE =
      add("tangent-convergence", ConvergenceFigures::tangents, Parameters::forRate);
  public static final FigureKind GRID_CONVERGENCE =
      add(
          "grid-convergence",
          ConvergenceFigures::grid,
          all ->
              all.get(Parameter.SEARCH) == SearchMode.GRID ? all.forRate() : all.forRate().open());
  public static final FigureKind QBER = add("qber", QberFigure::build, Parameters::forRate);
  public static final FigureKind BOUNDS = add("bounds", BoundsFigure::build, Parameters::forRate);

  public static final FigureKind TOLERANCE =
      add("tolerance", ToleranceFigure::build, Scenario::planInputs);

  private final String name;
  private final Function<Study, Figure> builder;
  private final UnaryOperator<Parameters> inputs;

  FigureKind(String name, Function<Study, Figure> builder, UnaryOperator<Parameters> inputs) {
    this.name = name;
    this.builder = builder;
    this.inputs = inputs;
  }

  private static FigureKind add(
      String name, Function<Study, Figure> builder, UnaryOperator<Parameters> inputs) {
    FigureKind kind = new FigureKind(name, builder, inputs);
    ALL.add(kind);
    return kind;
  }

  private static FigureKind scaling(String name, Parameter<Double> fitted) {
    ScalingFigure figure = new ScalingFigure(fitted);
    return add(name, figure::build, figure::inputs);
  }

  /** Returns the figures of the tabs. The paper's own are in {@link PaperFigure}. */
  public static List<FigureKind> all() {
    return Collections.unmodifiableList(ALL);
  }

  /**
   * Returns the part of a scenario that this figure depends on. The builder sees nothing else, so
   * equal inputs always mean an equal figure.
   */
  public Scenario inputs(Scenario scenario) {
    Scenario whole = scenario.drawable();
    return new Scenario(
        inputs.apply(whole.parameters()),
        whole.pins().stream().map(inputs).toList(),
        this == KEYRATE ? whole.overlays() : List.of());
  }

  Figure build(Study study) {
    return builder.apply(study);
  }

  @Override
  public String toString() {
    return name;
  }
}
