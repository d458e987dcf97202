/** The guided tour. Internal. */
package keyrate.ui.tour;
