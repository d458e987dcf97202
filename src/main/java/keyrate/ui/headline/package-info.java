/** The row above the tabs: the result, progress and pins. Internal. */
package keyrate.ui.headline;
