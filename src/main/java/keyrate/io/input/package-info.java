/**
 * Opens the files that a user names, in any encoding, and guards them from being replaced.
 * Internal: not offered to other programs.
 */
package keyrate.io.input;
