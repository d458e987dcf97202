/** The one reader of tables, whatever tool wrote them. Internal: not offered to other programs. */
package keyrate.csv;
