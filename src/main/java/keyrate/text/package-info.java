/** Numbers, names and units as people write them. Internal: not offered to other programs. */
package keyrate.text;
