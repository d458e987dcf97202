package keyrate.search;

import keyrate.rate.RateResult;

/**
 * The outcome of a search.
 *
 * @param onGridEdge whether a grid search ended on its window's edge, so that a better point may
 *     lie outside
 */
public record Optimum(RateResult result, boolean onGridEdge) {}
