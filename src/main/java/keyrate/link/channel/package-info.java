/**
 * The model of an honest link, which gives the counts to expect. No proof rests on it. Internal:
 * not offered to other programs.
 */
package keyrate.link.channel;
