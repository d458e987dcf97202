/** Joins the parts of a link into one subject. Internal: not offered to other programs. */
package keyrate.link.subject;
