/** The Compare tab: any result against any parameter. Internal: not offered to other programs. */
package keyrate.ui.compare;
