/**
 * The tangent proof for a link: what Eve can do, and the prices that hold against all of it.
 * Internal: not offered to other programs.
 */
package keyrate.link.proof;
