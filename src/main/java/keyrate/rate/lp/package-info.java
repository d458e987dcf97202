/**
 * The paper's programme as a linear one, which checks the direct solver. Internal: not offered to
 * other programs.
 */
package keyrate.rate.lp;
