package keyrate.qubit.simulation;

/**
 * What the rounds of a run add up to.
 *
 * @param rawErrors the generation rounds in which Bob's bit differs from Alice's. Only a simulation
 *     can know this number
 */
public record Counts(long tests, long testErrors, long generationRounds, long rawErrors) {}
