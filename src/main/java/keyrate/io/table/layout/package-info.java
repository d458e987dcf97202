/**
 * Works out how a table is laid out, whatever tool wrote it: its cells, its header and its units.
 * Internal: not offered to other programs.
 */
package keyrate.io.table.layout;
