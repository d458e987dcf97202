/**
 * BB84 over a lossy link; see docs/link.md. This folder describes a link, and those inside it work
 * out its key. Internal: not offered to other programs.
 */
package keyrate.link;
