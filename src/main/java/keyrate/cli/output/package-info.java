/** Prints results as text, CSV or JSON. Internal: not offered to other programs. */
package keyrate.cli.output;
