/** The glossary. Internal. */
package keyrate.ui.help;
