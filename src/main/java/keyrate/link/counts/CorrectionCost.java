package keyrate.link.counts;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.text.Prose;

/** Works out how many bits a run's error correction revealed. */
final class CorrectionCost {
  private CorrectionCost() {}

  /**
   * Returns what a file says of one run. Its rows give parts that add up, unless every row repeats
   * one value.
   *
   * @param parts the filled cells of the run's rows
   * @param totals those of the rows of totals
   */
  static OptionalLong inFile(
      List<Long> parts, int rows, List<Long> totals, Consumer<String> remarks) {
    long sum = sum(parts);
    if (parts.isEmpty()) {
      return totals.stream().mapToLong(Long::longValue).max();
    }
    long first = parts.get(0);
    if (sum > first
        && parts.size() == rows
        && Stream.concat(parts.stream(), totals.stream()).allMatch(bits -> bits == first)) {
      remarks.accept(
          "every row gives an ec_bits of %s, which is taken for the whole run's and paid once. If these are equal parts, add a row with their total of %s"
              .formatted(first, sum));
      return OptionalLong.of(first);
    }
    requireSum(parts, totals);
    return OptionalLong.of(sum);
  }

  /**
   * Returns the bits that the total leaves over, divided among the runs that give no ec_bits and
   * rounded up.
   */
  static long shareOfTheRest(List<Long> costs, int runs, List<Long> totals) {
    long rest = totals.stream().mapToLong(total -> total - sum(costs)).max().orElse(0);
    int open = runs - costs.size();
    if (open == 0 || rest < 0) {
      requireSum(costs, totals);
      return 0;
    }
    return (rest + open - 1) / open;
  }

  /** Refuses a total that is not the sum of its parts. */
  private static void requireSum(List<Long> parts, List<Long> totals) {
    for (long total : totals) {
      if (total != sum(parts)) {
        throw wrongTotal(CountColumns.EC_BITS, total, sum(parts));
      }
    }
  }

  static BadInputException wrongTotal(String key, Object total, long sum) {
    return new BadInputException(
        "its total of %s is %s, but the other rows add up to %s: check that none is missing or mistyped"
            .formatted(key, total, sum));
  }

  private static long sum(List<Long> parts) {
    // Ten thousand runs of the largest count would overflow a plain sum.
    return parts.stream().reduce(0L, (sum, part) -> Math.min(Long.MAX_VALUE / 2, sum + part));
  }

  /** Returns what the key pays for. Where the file and the user differ, only the larger is safe. */
  static OptionalLong paid(CountsFile.Counts counts, OptionalLong given, Consumer<String> remarks) {
    OptionalLong inFile = counts.ecBits();
    if (given.orElse(Long.MAX_VALUE) < counts.leastEcBits()) {
      throw new BadInputException(
          "the file's total of ec_bits leaves %s for each run that gives none, which is more than you gave: put each run's own in its row"
              .formatted(counts.leastEcBits()));
    }
    if (inFile.isPresent() && given.isPresent() && !inFile.equals(given)) {
      remarks.accept(
          "The file says that error correction revealed %s, and you gave %s, so the larger one is paid for."
              .formatted(Prose.count(inFile.getAsLong(), "bit"), Prose.count(given.getAsLong())));
    }
    return LongStream.concat(inFile.stream(), given.stream()).max();
  }
}
