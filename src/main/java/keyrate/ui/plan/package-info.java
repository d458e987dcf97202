/** The Plan tab. Internal. */
package keyrate.ui.plan;
