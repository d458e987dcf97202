/**
 * The protocol on simulated bits: the rounds, the test, an error-correcting code and the hashes.
 * Internal: not offered to other programs.
 */
package keyrate.qubit.simulation;
