package keyrate.qubit.advice;

import keyrate.qubit.FixedCost;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.SearchMode;
import keyrate.text.Prose;

/** A setting that can stand between a run and its key, with the change that removes it. */
enum Obstacle {
  TANGENTS,
  GRID,
  HELD_ORDER,
  HELD_SHARE,
  FIXED_COST;

  /** Adaptive placement stops by itself, well before this, when it has met the curve. */
  private static final long ENOUGH_TANGENTS = 100;

  boolean isIn(Parameters parameters) {
    return switch (this) {
      case TANGENTS -> parameters.get(Parameter.METHOD) == Method.TANGENT;
      case GRID -> parameters.get(Parameter.SEARCH) == SearchMode.GRID;
      case HELD_ORDER -> parameters.has(Parameter.DELTA_ALPHA);
      case HELD_SHARE -> parameters.has(Parameter.GAMMA);
      case FIXED_COST -> parameters.has(Parameter.EC_BITS);
    };
  }

  Parameters removeFrom(Parameters parameters) {
    return switch (this) {
      case TANGENTS ->
          parameters
              .with(Parameter.PLACEMENT, Placement.ADAPTIVE)
              .with(Parameter.TANGENTS, ENOUGH_TANGENTS);
      case GRID -> parameters.without(Parameter.SEARCH, Parameter.GRID);
      case HELD_ORDER -> parameters.without(Parameter.DELTA_ALPHA);
      case HELD_SHARE -> FixedCost.change(parameters, all -> all.without(Parameter.GAMMA));
      case FIXED_COST -> parameters.without(Parameter.EC_BITS);
    };
  }

  String cause(Parameters parameters) {
    return switch (this) {
      case TANGENTS -> "too few tangents";
      case GRID -> "the grid misses the best γ and α";
      case HELD_ORDER -> "α is fixed at 1 + " + Prose.number(parameters.get(Parameter.DELTA_ALPHA));
      case HELD_SHARE -> "γ is fixed at " + Prose.number(parameters.get(Parameter.GAMMA));
      case FIXED_COST -> "the fixed cost of error correction is too high";
    };
  }

  String cure() {
    return switch (this) {
      case TANGENTS -> "add tangents with adaptive placement";
      case GRID -> "use the refined search";
      case HELD_ORDER -> "let α take its best value";
      case HELD_SHARE -> "let γ take its best value";
      case FIXED_COST -> "let the code efficiency ξ set the cost of error correction";
    };
  }
}
