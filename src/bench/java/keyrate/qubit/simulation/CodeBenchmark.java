package keyrate.qubit.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import keyrate.numerics.Logs;
import keyrate.search.Work;

/**
 * Finds the syndrome, as a multiple of Shannon's limit N·h(Q), at which nine runs in ten decode.
 * The arguments are N, the number of runs, and the error rates. It prints a line for each rate.
 */
final class CodeBenchmark {
  private CodeBenchmark() {}

  public static void main(String[] args) {
    int bits = Integer.parseInt(args[0]);
    int runs = Integer.parseInt(args[1]);
    for (String typed : List.of(args).subList(2, args.length)) {
      double errorRate = Double.parseDouble(typed);
      int fails = 100;
      int works = 110;
      for (; !mostlyDecodes(bits, errorRate, works, runs); works += 2 * (works - 100)) {
        fails = works;
      }
      while (works - fails > 1) {
        int middle = (fails + works) / 2;
        if (mostlyDecodes(bits, errorRate, middle, runs)) {
          works = middle;
        } else {
          fails = middle;
        }
      }
      System.out.println(typed + " " + works / 100.0);
    }
  }

  private static boolean mostlyDecodes(int bits, double errorRate, int percent, int runs) {
    int checks = (int) Math.min(bits, percent / 100.0 * bits * Logs.binaryEntropy(errorRate));
    AtomicInteger failures = new AtomicInteger();
    Work.onAllCores()
        .forEach(
            runs,
            seed -> {
              if (failures.get() <= runs / 10
                  && !NoisyCopy.decodes(bits, errorRate, checks, seed)) {
                failures.incrementAndGet();
              }
            });
    return failures.get() <= runs / 10;
  }
}
