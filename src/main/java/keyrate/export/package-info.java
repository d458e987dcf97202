/** Pictures as files: PNG, SVG and PDF. Internal: not offered to other programs. */
package keyrate.export;
