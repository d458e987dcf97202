/** Opening, saving, importing and quitting. Internal. */
package keyrate.ui.files;
