/** Keyrate Explorer. Programs start at {@link keyrate.Keyrate}. */
package keyrate;
