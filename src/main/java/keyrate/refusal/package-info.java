/**
 * Why input is refused, as data. The window and the command line each word the remedy for their own
 * users. Internal: not offered to other programs.
 */
package keyrate.refusal;
