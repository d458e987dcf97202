/**
 * What every subject provides, and the code that works on any of them: scenarios, pins and tables
 * of results. Internal: not offered to other programs.
 */
package keyrate.subject;
