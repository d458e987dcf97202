package keyrate.search;

import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;

/**
 * Fills in a missing γ or Δα with the best value, and solves. Where no rate is positive, the best
 * values are those that lose the least for each key round.
 */
public final class Search {
  /** Where the rate has one peak, the best grid cell is among this many each way around it. */
  private static final int NEARBY_CELLS = 9;

  private Search() {}

  /** Returns the result at the best γ and Δα. A refined search never does worse than the grid. */
  public static Optimum best(Parameters parameters, Work work) {
    return search(parameters, work, true);
  }

  /**
   * Returns the result at the first peak that a refined search finds, with no comparison against
   * the grid. It is several times faster, for curves that follow a slider.
   */
  public static Optimum quick(Parameters parameters, Work work) {
    return search(parameters, work, false);
  }

  /**
   * Returns the best result of method {@code tangent} with tangents wherever they help, which no
   * set of tangents can beat. Without ripples the rate has one peak, so a grid is only solved near
   * it.
   */
  public static RateResult withoutGap(Parameters parameters, Work work) {
    Parameters ideal =
        parameters.with(Parameter.PLACEMENT, Placement.ADAPTIVE).with(Parameter.TANGENTS, 100L);
    RateResult peak = best(ideal.without(Parameter.SEARCH), work).result();
    if (parameters.get(Parameter.SEARCH) != SearchMode.GRID) {
      return peak;
    }
    RateModel model = new RateModel(ideal);
    return result(
        model,
        Grid.of(ideal)
            .near(new Candidate(peak.gamma(), peak.deltaAlpha(), peak.rate()), NEARBY_CELLS)
            .best(model, work));
  }

  private static Optimum search(Parameters parameters, Work work, boolean thorough) {
    if (parameters.has(Parameter.GAMMA) && parameters.has(Parameter.DELTA_ALPHA)) {
      return new Optimum(RateModel.solve(parameters), false);
    }
    RateModel model = new RateModel(parameters);
    if (parameters.get(Parameter.SEARCH) == SearchMode.GRID) {
      Grid grid = Grid.of(parameters);
      Candidate cell = grid.best(model, work);
      return new Optimum(result(model, cell), grid.isOnEdge(cell, parameters));
    }
    RefinedSearch refined = new RefinedSearch(parameters, model, work);
    if (!refined.mayGiveKey()) {
      return new Optimum(result(model, refined.closest()), false);
    }
    Candidate peak = refined.best();
    return new Optimum(
        thorough
            ? ProvedSearch.from(
                beatGrid(parameters, model, refined, peak, work), parameters, model, work)
            : result(model, peak),
        false);
  }

  private static RateResult beatGrid(
      Parameters parameters, RateModel model, RefinedSearch refined, Candidate peak, Work work) {
    // Each tangent raises a ripple of its own on the rate, so the first peak may not be the
    // highest.
    boolean rippled =
        parameters.get(Parameter.METHOD) == Method.TANGENT
            && (parameters.get(Parameter.PLACEMENT) != Placement.ADAPTIVE
                || parameters.get(Parameter.TANGENTS) < 12);
    Grid grid = Grid.of(parameters);
    Candidate cell = (rippled ? grid : grid.near(peak, NEARBY_CELLS)).best(model, work);
    Candidate best = peak;
    if (cell.rate() > 0 && (rippled || cell.rate() > peak.rate())) {
      best = best.orBetter(refined.from(cell.gamma(), cell.deltaAlpha())).orBetter(cell);
    }
    if (rippled && peak.rate() > 0) {
      for (double factor : new double[] {0.8, 1.25}) {
        best = best.orBetter(refined.from(peak.gamma(), peak.deltaAlpha() * factor));
      }
    }
    RateResult result = result(model, best);
    RateResult onGrid = result(model, cell);
    // The hash has whole bits, so a slightly lower rate can be one key bit ahead.
    return result.keyLength() >= onGrid.keyLength() ? result : onGrid;
  }

  private static RateResult result(RateModel model, Candidate cell) {
    return model.result(cell.gamma(), cell.deltaAlpha());
  }
}
