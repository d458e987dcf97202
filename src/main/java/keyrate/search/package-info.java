/**
 * The searches for γ and α, plans for real runs, and fits. All are parallel and can be cancelled.
 */
package keyrate.search;
