/**
 * The key of a run that is already over, from its three counts or from a file of its rounds.
 * Internal: not offered to other programs.
 */
package keyrate.qubit.rounds;
