package keyrate.qubit.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.search.Work;

/** Prints the median warm time of a whole run, in milliseconds, for 1e4, 1e5 and 1e6 rounds. */
final class RunBenchmark {
  private static final int WARM_UP = 4;
  private static final int TIMED = 21;

  private RunBenchmark() {}

  public static void main(String[] args) {
    List<Simulation> sizes =
        Stream.of("1e4", "1e5", "1e6")
            .map(n -> Keyrate.parameters("n=" + n))
            .map(parameters -> new Simulation(parameters, Keyrate.rate(parameters)))
            .toList();
    double[][] millis = new double[sizes.size()][WARM_UP + TIMED];
    // The sizes take turns, so that a busy moment slows them alike.
    for (int turn = 0; turn < WARM_UP + TIMED; turn++) {
      for (int size = 0; size < sizes.size(); size++) {
        millis[size][turn] = timeToKey(sizes.get(size), 100L * turn);
      }
    }
    for (double[] times : millis) {
      System.out.println(Arrays.stream(times).skip(WARM_UP).sorted().toArray()[TIMED / 2]);
    }
  }

  /** An abort would be too quick, so it does not count. */
  private static double timeToKey(Simulation simulation, long seed) {
    long began = System.nanoTime();
    Outcome outcome = simulation.run(seed, Work.onThisThread()).outcome();
    return outcome == Outcome.KEY
        ? (double) (System.nanoTime() - began) / 1e6
        : timeToKey(simulation, seed + 1);
  }
}
