/**
 * General numerical methods, which know nothing of keys. Internal: not offered to other programs.
 */
package keyrate.numerics;
