/**
 * What one round gives: a built-in protocol, or a curve that the user has typed, with the proof
 * that a line lies under it. Internal: not offered to other programs.
 */
package keyrate.curve;
