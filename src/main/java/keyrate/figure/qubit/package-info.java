/** The figures of BB84 and six-state on qubits. Internal: not offered to other programs. */
package keyrate.figure.qubit;
