/** Figures as immutable data. */
package keyrate.figure;
