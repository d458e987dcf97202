package keyrate.rate;

/**
 * What a rate needs to know about γ. None of it depends on α, so a grid works it out once a row.
 *
 * @param gamma the probability γ that a round is a test
 * @param generationRounds k, the fewest generation rounds that are accepted; 0 for {@code tight}
 * @param generationShare the paper's q_low
 * @param errorCorrection the cost of error correction, in bits per round
 */
public record TestShare(
    double gamma, long generationRounds, double generationShare, double errorCorrection) {}
