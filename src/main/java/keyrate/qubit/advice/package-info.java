/**
 * Finds why a qubit protocol gives no key, and what would help. Internal: not offered to other
 * programs.
 */
package keyrate.qubit.advice;
