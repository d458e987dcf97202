/**
 * Joins the parts of the qubit protocols into one subject. Internal: not offered to other programs.
 */
package keyrate.qubit.subject;
