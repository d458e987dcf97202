/** What every builder of a figure works with. Internal: not offered to other programs. */
package keyrate.figure.kit;
