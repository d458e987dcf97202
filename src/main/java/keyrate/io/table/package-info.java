/**
 * The one reader of tables: it matches columns to the names that it is given, and reads the rows.
 * Internal: not offered to other programs.
 */
package keyrate.io.table;
