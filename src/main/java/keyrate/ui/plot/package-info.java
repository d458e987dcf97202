/** Live plots, and the pages that hold them. Internal. */
package keyrate.ui.plot;
