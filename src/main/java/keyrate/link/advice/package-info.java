/**
 * Says in words what the key of a link assumes, and why there is none. Internal: not offered to
 * other programs.
 */
package keyrate.link.advice;
