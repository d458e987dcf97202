/** Fields, sliders and the side panel. Internal. */
package keyrate.ui.controls;
