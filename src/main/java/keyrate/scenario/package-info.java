/**
 * The list of subjects, and the files that can hold any of them: scenarios and the CSV of a figure.
 * Internal: not offered to other programs.
 */
package keyrate.scenario;
