/** The figures of a link. Internal: not offered to other programs. */
package keyrate.link.figure;
