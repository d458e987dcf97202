/** The command line. */
package keyrate.cli;
