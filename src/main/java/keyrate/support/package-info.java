/** Small tools that know nothing of the subject. Internal: not offered to other programs. */
package keyrate.support;
