/**
 * What the window and the commands work on: the qubit protocols, or a link. Internal: not offered
 * to other programs.
 */
package keyrate.subject;
