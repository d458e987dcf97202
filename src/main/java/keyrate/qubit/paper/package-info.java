/**
 * The paper's nine figures, and the report that compares our numbers with theirs. Internal: not
 * offered to other programs.
 */
package keyrate.qubit.paper;
