/**
 * Draws figures on a small {@link keyrate.draw.Surface}, with no JavaFX. The window and every kind
 * of export share this code. Internal: not offered to other programs.
 */
package keyrate.draw;
