/** The window that joins all features. Internal. */
package keyrate.ui.shell;
