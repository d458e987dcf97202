/** A figure as a PNG, an SVG or a PDF. Internal: not offered to other programs. */
package keyrate.figure.export;
