/** What all the figures of the qubit protocols share. Internal: not offered to other programs. */
package keyrate.qubit.figure;
