/** Figures of the entropy curve and its tangents. Internal: not offered to other programs. */
package keyrate.qubit.figure.entropy;
