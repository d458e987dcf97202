/** Figures as immutable data. {@link keyrate.figure.Workbench} builds any of them. */
package keyrate.figure;
