package keyrate.rate;

import java.util.List;
import keyrate.entropy.Tangent;

/**
 * The minimum of Eve's objective.
 *
 * @param errorRate her best Q
 * @param entropy E, the entropy per round that is left
 * @param witnesses one or two tangents that alone give this minimum
 */
public record Attack(double errorRate, double entropy, List<Tangent> witnesses) {}
