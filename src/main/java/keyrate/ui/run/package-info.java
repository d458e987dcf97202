/** The Run tab. Internal: not offered to other programs. */
package keyrate.ui.run;
