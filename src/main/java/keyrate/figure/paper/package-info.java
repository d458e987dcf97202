/** The paper's nine figures, and the report on them. Internal: not offered to other programs. */
package keyrate.figure.paper;
