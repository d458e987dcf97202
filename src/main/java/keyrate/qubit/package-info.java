/**
 * BB84 and six-state on qubits, as in the paper. This folder has the rules of their parameters, and
 * those inside it build on them. Internal: not offered to other programs.
 */
package keyrate.qubit;
