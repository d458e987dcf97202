/** Figures of the test in simulated runs. Internal: not offered to other programs. */
package keyrate.qubit.figure.run;
