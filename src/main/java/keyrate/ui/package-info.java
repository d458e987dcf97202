/**
 * The window, with a package for each feature. Those are internal; {@link keyrate.ui.ExplorerApp}
 * is the way in.
 */
package keyrate.ui;
