/** The Landscape tab. Internal. */
package keyrate.ui.landscape;
