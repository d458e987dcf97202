/**
 * Reads the counts of a run that took place, and holds them to its plan. Internal: not offered to
 * other programs.
 */
package keyrate.link.counts;
