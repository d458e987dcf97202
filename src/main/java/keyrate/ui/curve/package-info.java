/** The editor of the user's own entropy curve. Internal: not offered to other programs. */
package keyrate.ui.curve;
