/**
 * Reads the counts of a run that took place, and checks them against its plan. Internal: not
 * offered to other programs.
 */
package keyrate.link.counts;
