/** Messages to the user. Internal. */
package keyrate.ui.notice;
