/** JSON, the preferences, and writing a file whole or not at all. */
package keyrate.io;
