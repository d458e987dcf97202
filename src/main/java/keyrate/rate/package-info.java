/** Validated parameters, and the rate at a given γ and α. Every rate is rounded down. */
package keyrate.rate;
