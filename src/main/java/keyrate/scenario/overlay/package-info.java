/** Reads other people's rates, to draw beside ours. Internal: not offered to other programs. */
package keyrate.scenario.overlay;
