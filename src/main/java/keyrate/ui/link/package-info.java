/** The Link tab, and its side panel. Internal. */
package keyrate.ui.link;
