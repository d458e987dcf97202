/** Links in options, tables, counts and certificates. Internal: not offered to other programs. */
package keyrate.io.link;
