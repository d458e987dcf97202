/**
 * Numbers, names, units and encodings as people write them. Internal: not offered to other
 * programs.
 */
package keyrate.text;
