/** The figures of a lossy link. Internal: not offered to other programs. */
package keyrate.figure.link;
