/** Pictures, tables and certificates from the window. Internal. */
package keyrate.ui.export;
