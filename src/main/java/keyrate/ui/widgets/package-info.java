/** Small pieces that views share. Internal. */
package keyrate.ui.widgets;
