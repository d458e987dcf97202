/**
 * Why input is refused, as data. Each way into the program words the remedy for its own users.
 * Internal: not offered to other programs.
 */
package keyrate.refusal;
