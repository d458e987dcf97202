/** Reads a loss profile from a table. Internal: not offered to other programs. */
package keyrate.link.profile;
