/** The protocols, and the bounds on Eve's uncertainty about one round, with their slopes. */
package keyrate.entropy;
