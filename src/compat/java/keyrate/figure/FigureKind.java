package keyrate.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.compat.Convert;
import keyrate.link.figure.LinkFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.text.Values;

/**
 * A figure that the product can draw. {@code toString} gives its name.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class FigureKind {
  private static final List<FigureKind> ALL =
      Subjects.figures().stream().map(FigureKind::new).toList();

  public static final FigureKind ENVELOPE = named("envelope");
  public static final FigureKind KEYRATE = named("keyrate");
  public static final FigureKind SCALING_ALPHA = named("scaling-alpha");
  public static final FigureKind SCALING_GAMMA = named("scaling-gamma");
  public static final FigureKind GAP = named("gap");
  public static final FigureKind OBJECTIVE = named("objective");
  public static final FigureKind CUTS = named("cuts");
  public static final FigureKind LANDSCAPE = named("landscape");
  public static final FigureKind SLICE_GAMMA = named("slice-gamma");
  public static final FigureKind SLICE_ALPHA = named("slice-alpha");
  public static final FigureKind BUDGET = named("budget");
  public static final FigureKind TANGENT_CONVERGENCE = named("tangent-convergence");
  public static final FigureKind GRID_CONVERGENCE = named("grid-convergence");
  public static final FigureKind QBER = named("qber");
  public static final FigureKind BOUNDS = named("bounds");
  public static final FigureKind TOLERANCE = named("tolerance");
  public static final FigureKind FORMULA = named("formula");
  public static final FigureKind PROOFS = named("proofs");
  public static final FigureKind ACCEPTANCE = named("acceptance");
  public static final FigureKind TEST_ERRORS = named("test-errors");
  public static final FigureKind RENYI = named("renyi");
  public static final FigureKind DISTANCE = named("distance");
  public static final FigureKind PULSES = named("pulses");
  public static final FigureKind PHOTONS = named("photons");
  public static final FigureKind PROFILE = named("profile");

  private final keyrate.subject.FigureKind<?> kind;

  FigureKind(keyrate.subject.FigureKind<?> kind) {
    this.kind = kind;
  }

  /** Returns the figures of the tabs. The paper's own are in {@link PaperFigure}. */
  public static List<FigureKind> all() {
    return ALL;
  }

  /**
   * Returns the figure that the {@code figure} command calls so.
   *
   * @throws BadInputException if there is none
   */
  public static FigureKind named(String name) {
    return Values.choice("figure", ALL, name);
  }

  /** Returns whether it shows the scenario's link. */
  public boolean showsLink() {
    return LinkFigures.ALL.contains(kind);
  }

  /** Returns the x of the overlays that it draws, if it draws any. */
  public Optional<String> overlayAxis() {
    return kind.overlayAxis();
  }

  /**
   * Returns the part of a scenario that this figure depends on. The builder sees nothing else, so
   * equal inputs always mean an equal figure.
   */
  public Scenario inputs(Scenario scenario) {
    return Convert.out(kind.inputs(Convert.in(scenario)));
  }

  /** Returns the parameters that make no difference to this figure, each with the reason. */
  public Map<Parameter<?>, String> unused(Parameters parameters) {
    Map<Parameter<?>, String> all = new LinkedHashMap<>();
    Parameter.all()
        .forEach(one -> all.put(one, "this figure shows a link, which has parameters of its own"));
    return showsLink() ? all : kind.unusedIn(Convert.in(Scenario.of(parameters)));
  }

  keyrate.subject.FigureKind<?> kind() {
    return kind;
  }

  @Override
  public String toString() {
    return kind.name();
  }
}
