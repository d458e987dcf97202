/**
 * What surrounds a rate: what it rests on, why there is no key, and which inputs it ignores. The
 * window, the command line and the exports all take these rules and words from here. Internal: not
 * offered to other programs.
 */
package keyrate.explain;
