/**
 * The counts of a run on a link, and the rules for them. Internal: not offered to other programs.
 */
package keyrate.io.link;
