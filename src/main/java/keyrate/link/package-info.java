/**
 * The tangent proof for BB84 over a lossy link; see docs/link.md. Internal: not offered to other
 * programs.
 */
package keyrate.link;
