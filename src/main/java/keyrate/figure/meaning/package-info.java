/**
 * What the axes and the series of a figure stand for, so that no code has to read their labels.
 * Internal: not offered to other programs.
 */
package keyrate.figure.meaning;
