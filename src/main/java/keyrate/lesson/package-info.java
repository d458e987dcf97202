/**
 * Lessons: their steps, the text files that hold them, and their answers. Internal: not offered to
 * other programs.
 */
package keyrate.lesson;
