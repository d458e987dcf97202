package keyrate.qubit.subject;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import keyrate.figure.kit.FigureBuilder;
import keyrate.qubit.figure.Dependence;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.QubitSection;
import keyrate.qubit.figure.entropy.BoundsFigure;
import keyrate.qubit.figure.entropy.CutsFigure;
import keyrate.qubit.figure.entropy.EnvelopeFigure;
import keyrate.qubit.figure.entropy.FormulaFigure;
import keyrate.qubit.figure.entropy.GapFigure;
import keyrate.qubit.figure.entropy.ObjectiveFigure;
import keyrate.qubit.figure.entropy.RenyiFigure;
import keyrate.qubit.figure.rate.BudgetFigure;
import keyrate.qubit.figure.rate.ConvergenceFigures;
import keyrate.qubit.figure.rate.KeyRateFigure;
import keyrate.qubit.figure.rate.LandscapeFigure;
import keyrate.qubit.figure.rate.ProofsFigure;
import keyrate.qubit.figure.rate.QberFigure;
import keyrate.qubit.figure.rate.ScalingFigure;
import keyrate.qubit.figure.rate.SliceFigure;
import keyrate.qubit.figure.rate.ToleranceFigure;
import keyrate.qubit.figure.run.AcceptanceFigure;
import keyrate.qubit.figure.run.TestErrorsFigure;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.Recipe;

/** The figures of the qubit protocols: each one's name, its builder, and what it depends on. */
public final class QubitFigures {
  public static final List<Recipe<Parameters>> ALL =
      List.of(
          of("envelope", EnvelopeFigure::build, Dependence::result),
          of("keyrate", KeyRateFigure::build, Dependence::curves).withOverlaysAlong(Parameter.N),
          scaling("scaling-alpha", Parameter.DELTA_ALPHA),
          scaling("scaling-gamma", Parameter.GAMMA),
          of("gap", GapFigure::build, Dependence::result),
          of("objective", ObjectiveFigure::build, Dependence::result),
          of("cuts", CutsFigure::build, Dependence::cuts),
          of("landscape", LandscapeFigure::build, Dependence::curves),
          of("slice-gamma", on -> SliceFigure.build(on, Parameter.GAMMA), Dependence::result),
          of("slice-alpha", on -> SliceFigure.build(on, Parameter.DELTA_ALPHA), Dependence::result),
          of("budget", BudgetFigure::build, Dependence::result),
          of("tangent-convergence", ConvergenceFigures::tangents, Dependence::tangentCount),
          of("grid-convergence", ConvergenceFigures::grid, Dependence::gridSize),
          of("qber", QberFigure::build, Dependence::curves),
          of("bounds", BoundsFigure::build, Dependence::result),
          of("tolerance", ToleranceFigure::build, Dependence::plan),
          of("formula", FormulaFigure::build, Dependence::result),
          of("proofs", ProofsFigure::build, Dependence::proofs),
          of("acceptance", AcceptanceFigure::build, Dependence::anyRun),
          of("test-errors", TestErrorsFigure::build, Dependence::run),
          of("renyi", RenyiFigure::build, Dependence::result));

  private QubitFigures() {}

  public static Recipe<Parameters> of(
      String name,
      Function<QubitContext, FigureBuilder> builder,
      Function<Parameters, Map<Parameter<?>, String>> unused) {
    return new Recipe<>(
        name,
        QubitSection.INSTANCE,
        (values, bench, work) -> new QubitContext(values, bench, work).build(builder),
        unused);
  }

  private static Recipe<Parameters> scaling(String name, Parameter<Double> fitted) {
    return of(name, new ScalingFigure(fitted)::build, all -> Dependence.scaling(all, fitted));
  }
}
