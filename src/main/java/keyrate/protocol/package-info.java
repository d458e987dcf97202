/**
 * The paper's Protocol 1, carried out on simulated bits; see docs/run.md. Internal: not offered to
 * other programs.
 */
package keyrate.protocol;
