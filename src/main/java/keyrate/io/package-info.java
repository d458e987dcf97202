/** Scenarios, certificates, batches, overlays and exports as files. Every write is atomic. */
package keyrate.io;
