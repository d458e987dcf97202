package keyrate.qubit.subject;

import static keyrate.qubit.figure.QubitFigureRules.figure;

import java.util.List;
import keyrate.qubit.figure.Dependence;
import keyrate.qubit.figure.entropy.AttackFigures;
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
import keyrate.qubit.figure.run.ObservedFigure;
import keyrate.qubit.figure.run.TestErrorsFigure;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.FigureKind;

/** The figures of the qubit protocols: each one's name, its builder, and what it depends on. */
public final class QubitFigures {
  public static final FigureKind<Parameters> ENVELOPE =
      figure("envelope", EnvelopeFigure::build, Dependence::result);
  public static final FigureKind<Parameters> KEYRATE =
      figure("keyrate", KeyRateFigure::build, Dependence::curves)
          .withOverlaysAlong(Parameter.N)
          .hidingAtFirst("tight");
  public static final FigureKind<Parameters> SCALING_ALPHA =
      scaling("scaling-alpha", Parameter.DELTA_ALPHA);
  public static final FigureKind<Parameters> SCALING_GAMMA =
      scaling("scaling-gamma", Parameter.GAMMA);
  public static final FigureKind<Parameters> GAP =
      figure("gap", GapFigure::build, Dependence::result);
  public static final FigureKind<Parameters> OBJECTIVE =
      figure("objective", ObjectiveFigure::build, Dependence::result);
  public static final FigureKind<Parameters> CUTS =
      figure("cuts", CutsFigure::build, Dependence::cuts);
  public static final FigureKind<Parameters> LANDSCAPE =
      figure("landscape", LandscapeFigure::build, Dependence::curves);
  public static final FigureKind<Parameters> SLICE_GAMMA =
      figure("slice-gamma", on -> SliceFigure.build(on, Parameter.GAMMA), Dependence::result);
  public static final FigureKind<Parameters> SLICE_ALPHA =
      figure("slice-alpha", on -> SliceFigure.build(on, Parameter.DELTA_ALPHA), Dependence::result);
  public static final FigureKind<Parameters> BUDGET =
      figure("budget", BudgetFigure::build, Dependence::result);
  public static final FigureKind<Parameters> TANGENT_CONVERGENCE =
      figure("tangent-convergence", ConvergenceFigures::tangents, Dependence::tangentCount);
  public static final FigureKind<Parameters> GRID_CONVERGENCE =
      figure("grid-convergence", ConvergenceFigures::grid, Dependence::gridSize);
  public static final FigureKind<Parameters> QBER =
      figure("qber", QberFigure::build, Dependence::curves).comparing(Parameter.PROTOCOL);
  public static final FigureKind<Parameters> BOUNDS =
      figure("bounds", BoundsFigure::build, Dependence::result);
  public static final FigureKind<Parameters> TOLERANCE =
      figure("tolerance", ToleranceFigure::build, Dependence::plan);
  public static final FigureKind<Parameters> FORMULA =
      figure("formula", FormulaFigure::build, Dependence::result);
  public static final FigureKind<Parameters> PROOFS =
      figure("proofs", ProofsFigure::build, Dependence::proofs);
  public static final FigureKind<Parameters> ACCEPTANCE =
      figure("acceptance", AcceptanceFigure::build, Dependence::anyRun);
  public static final FigureKind<Parameters> TEST_ERRORS =
      figure("test-errors", TestErrorsFigure::build, Dependence::run);
  public static final FigureKind<Parameters> OBSERVED =
      figure("observed", ObservedFigure::build, Dependence::run);
  public static final FigureKind<Parameters> ATTACKS =
      figure(
              "attacks",
              AttackFigures::attacks,
              all ->
                  Dependence.attack(
                      Parameter.PROTOCOL,
                      Parameter.CURVE,
                      Parameter.INTERCEPT,
                      Parameter.PROBE_ANGLE))
          .withoutPins();
  public static final FigureKind<Parameters> HASHING =
      figure(
              "hashing",
              AttackFigures::hashing,
              all -> Dependence.attack(Parameter.CURVE, Parameter.PROBE_ANGLE))
          .withoutPins();
  public static final FigureKind<Parameters> RENYI =
      figure("renyi", RenyiFigure::build, Dependence::result);

  public static final List<FigureKind<Parameters>> ALL =
      List.of(
          ENVELOPE,
          KEYRATE,
          SCALING_ALPHA,
          SCALING_GAMMA,
          GAP,
          OBJECTIVE,
          CUTS,
          LANDSCAPE,
          SLICE_GAMMA,
          SLICE_ALPHA,
          BUDGET,
          TANGENT_CONVERGENCE,
          GRID_CONVERGENCE,
          QBER,
          BOUNDS,
          TOLERANCE,
          FORMULA,
          PROOFS,
          ACCEPTANCE,
          TEST_ERRORS,
          RENYI,
          OBSERVED,
          ATTACKS,
          HASHING);

  private QubitFigures() {}

  private static FigureKind<Parameters> scaling(String name, Parameter<Double> fitted) {
    return figure(name, new ScalingFigure(fitted)::build, all -> Dependence.scaling(all, fitted));
  }
}
