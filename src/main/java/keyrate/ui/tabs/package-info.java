/** Which tab is open. Internal. */
package keyrate.ui.tabs;
