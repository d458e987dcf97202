/**
 * Any result of a subject against any of its parameters. Internal: not offered to other programs.
 */
package keyrate.subject.sweep;
