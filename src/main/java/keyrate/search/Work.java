package keyrate.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** One job's hold on a fork-join pool: it spreads loops over the cores, and can be cancelled. */
public final class Work {
  private final ForkJoinPool pool;
  private final int helpers;
  private final long started = System.nanoTime();
  private final AtomicInteger openLoops = new AtomicInteger();
  private volatile long allowedNanos = Long.MAX_VALUE;
  private volatile double progress = -1;

  /** Starts a job that uses at most {@code threads} threads, the caller's included. */
  public Work(ForkJoinPool pool, int threads) {
    this.pool = pool;
    this.helpers = threads - 1;
  }

  public static Work onAllCores() {
    return new Work(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
  }

  public static Work onThisThread() {
    return new Work(ForkJoinPool.commonPool(), 1);
  }

  /** Makes the job stop at its first check after it is this old. Zero cancels it now. */
  public synchronized void cancelAtAge(long nanos) {
    allowedNanos = Math.min(allowedNanos, nanos);
  }

  /** Throws {@link CancellationException} if the job has been cancelled. */
  public void check() {
    long allowed = allowedNanos;
    if (allowed != Long.MAX_VALUE && System.nanoTime() - started >= allowed) {
      throw new CancellationException();
    }
  }

  /** Returns the finished share of the outermost loop, or −1 before there is one. */
  public double progress() {
    return progress;
  }

  /** Applies a function to every item in parallel, and keeps their order. */
  public <A, B> List<B> map(List<A> items, Function<A, B> function) {
    AtomicReferenceArray<B> results = new AtomicReferenceArray<>(items.size());
    forEach(items.size(), i -> results.set(i, function.apply(items.get(i))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** Runs the body for 0 to count − 1 in parallel. The first failure stops the loop. */
  public void forEach(int count, IntConsumer body) {
    boolean outermost = openLoops.getAndIncrement() == 0;
    try {
      Loop loop = new Loop(count, body, outermost);
      for (int i = 0; i < Math.min(helpers, count - 1); i++) {
        pool.execute(loop);
      }
      loop.run();
      loop.finish();
    } finally {
      openLoops.decrementAndGet();
    }
  }

  /**
   * Threads take indices from one counter. The caller waits only for indices that are under way,
   * and never joins: a join could pick up unrelated work while the caller holds a cache's lock.
   */
  private final class Loop implements Runnable {
    private final int count;
    private final IntConsumer body;
    private final boolean reports;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final Semaphore done = new Semaphore(0);
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer body, boolean reports) {
      this.count = count;
      this.body = body;
      this.reports = reports;
    }

    @Override
    public void run() {
      int taken = 0;
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        taken++;
        if (failure.get() == null) {
          attempt(i);
        }
      }
      done.release(taken);
    }

    private void attempt(int index) {
      try {
        check();
        body.accept(index);
        if (reports) {
          progress = (double) finished.incrementAndGet() / count;
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }

    void finish() {
      done.acquireUninterruptibly(count);
      if (failure.get() instanceof RuntimeException e) {
        throw e;
      }
      if (failure.get() instanceof Error e) {
        throw e;
      }
    }
  }
}
