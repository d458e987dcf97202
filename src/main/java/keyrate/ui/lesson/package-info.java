/** The panel in which a lesson runs. Internal: not offered to other programs. */
package keyrate.ui.lesson;
