/** The user's work, the rules for changing it, and the results that follow from it. Internal. */
package keyrate.ui.document;
