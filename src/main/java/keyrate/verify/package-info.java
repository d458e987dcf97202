/** Checks certificates in 80 digits. It shares no code with the solver. */
package keyrate.verify;
