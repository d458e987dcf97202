/**
 * A small surface to draw on, with its shapes, fonts and text. It needs no JavaFX. Internal: not
 * offered to other programs.
 */
package keyrate.figure.canvas;
