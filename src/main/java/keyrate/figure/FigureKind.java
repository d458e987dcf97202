package keyrate.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import keyrate.explain.FixedCost;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;

/** Every figure that the product can draw: its name, its builder, and what it depends on. */
public final class FigureKind {
  private static final List<FigureKind> ALL = new ArrayList<>();

  public static final FigureKind ENVELOPE =
      add("envelope", EnvelopeFigure::build, Dependence::result);
  public static final FigureKind KEYRATE = add("keyrate", KeyRateFigure::build, Dependence::curves);
  public static final FigureKind SCALING_ALPHA = scaling("scaling-alpha", Parameter.DELTA_ALPHA);
  public static final FigureKind SCALING_GAMMA = scaling("scaling-gamma", Parameter.GAMMA);
  public static final FigureKind GAP = add("gap", GapFigure::build, Dependence::result);
  public static final FigureKind OBJECTIVE =
      add("objective", ObjectiveFigure::build, Dependence::result);
  public static final FigureKind CUTS = add("cuts", CutsFigure::build, Dependence::cuts);
  public static final FigureKind LANDSCAPE =
      add("landscape", LandscapeFigure::build, Dependence::curves);
  public static final FigureKind SLICE_GAMMA =
      add("slice-gamma", SliceFigure::gamma, Dependence::result);
  public static final FigureKind SLICE_ALPHA =
      add("slice-alpha", SliceFigure::alpha, Dependence::result);
  public static final FigureKind BUDGET = add("budget", BudgetFigure::build, Dependence::result);
  public static final FigureKind TANGENT_CONVERGENCE =
      add("tangent-convergence", ConvergenceFigures::tangents, Dependence::tangentCount);
  public static final FigureKind GRID_CONVERGENCE =
      add("grid-convergence", ConvergenceFigures::grid, Dependence::gridSize);
  public static final FigureKind QBER = add("qber", QberFigure::build, Dependence::curves);
  public static final FigureKind BOUNDS = add("bounds", BoundsFigure::build, Dependence::result);
  public static final FigureKind TOLERANCE =
      add("tolerance", ToleranceFigure::build, Dependence::plan);
  public static final FigureKind FORMULA = add("formula", FormulaFigure::build, Dependence::result);
  public static final FigureKind PROOFS = add("proofs", ProofsFigure::build, Dependence::proofs);
  public static final FigureKind DISTANCE = ofLink("distance", LinkRateFigures::distance);
  public static final FigureKind PULSES = ofLink("pulses", LinkRateFigures::pulses);
  public static final FigureKind PHOTONS = ofLink("photons", PhotonsFigure::build);

  /** Makes a figure of a scenario's current settings, without its pins and overlays. */
  private interface Builder {
    Figure build(Scenario inputs, Workbench bench, Work work);
  }

  private final String name;
  private final Builder builder;
  private final Function<Parameters, Map<Parameter<?>, String>> unused;

  FigureKind(
      String name,
      Function<FigureContext, FigureBuilder> builder,
      Function<Parameters, Map<Parameter<?>, String>> unused) {
    this(
        name,
        (inputs, bench, work) -> new FigureContext(inputs.parameters(), bench, work).build(builder),
        unused);
  }

  private FigureKind(
      String name, Builder builder, Function<Parameters, Map<Parameter<?>, String>> unused) {
    this.name = name;
    this.builder = builder;
    this.unused = unused;
  }

  private static FigureKind add(
      String name,
      Function<FigureContext, FigureBuilder> builder,
      Function<Parameters, Map<Parameter<?>, String>> unused) {
    FigureKind kind = new FigureKind(name, builder, unused);
    ALL.add(kind);
    return kind;
  }

  private static FigureKind ofLink(String name, Function<LinkContext, FigureBuilder> builder) {
    FigureKind kind =
        new FigureKind(
            name,
            (inputs, bench, work) ->
                new LinkContext(inputs.link(), bench.links(), work).build(builder),
            Dependence::link);
    ALL.add(kind);
    return kind;
  }

  /** Returns whether it shows the scenario's link, and not its qubit protocol. */
  public boolean showsLink() {
    return this == DISTANCE || this == PULSES || this == PHOTONS;
  }

  /** Returns the x of the overlays that it draws, if it draws any. */
  public Optional<String> overlayAxis() {
    return this == KEYRATE ? Optional.of("n") : Optional.of(name).filter(Overlay.AXES::contains);
  }

  private static FigureKind scaling(String name, Parameter<Double> fitted) {
    return add(name, new ScalingFigure(fitted)::build, all -> Dependence.scaling(all, fitted));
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
    List<Overlay> overlays =
        scenario.overlays().stream()
            .filter(one -> overlayAxis().equals(Optional.of(one.axis())))
            .toList();
    if (showsLink()) {
      return new Scenario(
          Parameters.DEFAULTS,
          List.of(),
          overlays,
          scenario.link(),
          this == PHOTONS ? List.of() : scenario.linkPins());
    }
    Scenario whole = scenario.drawable();
    return new Scenario(
        inputs(whole.parameters()), whole.pins().stream().map(this::inputs).toList(), overlays);
  }

  private Parameters inputs(Parameters all) {
    Set<Parameter<?>> left = unused(all).keySet();
    UnaryOperator<Parameters> cut = whole -> whole.without(left.toArray(Parameter<?>[]::new));
    return left.contains(Parameter.EC_BITS) ? cut.apply(all) : FixedCost.change(all, cut);
  }

  /** Returns the parameters that make no difference to this figure, each with the reason. */
  public Map<Parameter<?>, String> unused(Parameters parameters) {
    return unused.apply(parameters);
  }

  Figure alone(Scenario inputs, Workbench bench, Work work) {
    return builder.build(inputs, bench, work);
  }

  @Override
  public String toString() {
    return name;
  }
}
