/**
 * Draws a figure on any surface, and says what lies under the pointer. Internal: not offered to
 * other programs.
 */
package keyrate.figure.draw;
