/**
 * Figures of the rate, and of the settings that give the best one. Internal: not offered to other
 * programs.
 */
package keyrate.qubit.figure.rate;
