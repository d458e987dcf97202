/** The glossary, the exercises and the help for each plot. Internal. */
package keyrate.ui.help;
