/** Finds a link's best settings, and its key there. Internal: not offered to other programs. */
package keyrate.link.search;
