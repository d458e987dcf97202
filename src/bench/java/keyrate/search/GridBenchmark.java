package keyrate.search;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.SearchMode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Grid searches at the baseline's three n, with tangents and quantiles included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class GridBenchmark {
  private static final int PAPER_CELLS = 3 * 99 * 99;
  private static final int LARGE_CELLS = 3 * 1999 * 1999;

  @Benchmark
  @OperationsPerInvocation(PAPER_CELLS)
  public double paperCell() {
    return search(100, 100, Work.onThisThread());
  }

  @Benchmark
  @OperationsPerInvocation(LARGE_CELLS)
  public double largeCell() {
    return search(2000, 100, Work.onThisThread());
  }

  @Benchmark
  @OperationsPerInvocation(LARGE_CELLS)
  public double largeCellTwoCores() {
    return search(2000, 100, new Work(ForkJoinPool.commonPool(), 2));
  }

  @Benchmark
  @OperationsPerInvocation(LARGE_CELLS)
  public double largeCellManyTangents() {
    return search(2000, 10_000, Work.onThisThread());
  }

  private static double search(long size, long tangents, Work work) {
    Parameters grid =
        Parameters.DEFAULTS
            .with(Parameter.SEARCH, SearchMode.GRID)
            .with(Parameter.GRID, size)
            .with(Parameter.TANGENTS, tangents);
    return LongStream.of(10_000, 1_000_000, 100_000_000)
        .mapToDouble(n -> Search.best(grid.with(Parameter.N, n), work).result().rate())
        .sum();
  }
}
