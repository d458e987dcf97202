/** The Tangents tab. Internal. */
package keyrate.ui.tangents;
