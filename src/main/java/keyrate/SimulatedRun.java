package keyrate;

import java.util.Map;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.RunWords;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;

/**
 * One run of the protocol with real bits, from {@link Keyrate#simulate}. Its randomness comes from
 * a seed, so its key is no secret.
 */
public final class SimulatedRun {
  private final Run run;

  SimulatedRun(Parameters parameters) {
    this.run =
        new Simulation(parameters, Keyrate.rate(parameters.forRate()))
            .run(parameters.get(Parameter.SEED), Work.onThisThread());
  }

  /** Returns how it ended, such as {@code key} or {@code too-many-errors}. */
  public String outcome() {
    return run.outcome().toString();
  }

  /** Returns the length of the key, which is 0 after an abort. */
  public long keyLength() {
    return run.keyLength();
  }

  /** Returns the columns of the {@code simulate} command that have a value. */
  public Map<String, Object> columns() {
    return Keyrate.given(run.columns());
  }

  /**
   * Returns each string of the run in 0 and 1, by its name in {@code --transcript}.
   *
   * @throws BadInputException if n is above 1e6, since then only counts are drawn
   */
  public Map<String, String> transcript() {
    return run.transcript();
  }

  /** Returns how it ended and why, in sentences. */
  @Override
  public String toString() {
    return RunWords.whole(run);
  }
}
