package keyrate.ui.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;

class TaskServiceTest {
  private final Deque<Runnable> queue = new ArrayDeque<>();
  private final List<Object> heard = new ArrayList<>();

  private TaskService service(long patience) {
    return new TaskService(queue::add, Runnable::run, Work::onThisThread, patience);
  }

  private static Function<Work, Integer> job(int value) {
    return work -> {
      work.check();
      return value;
    };
  }

  private void drain() {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
  }

  @Test
  void shortJobFinishesAndOnlyTheNewestWaits() {
    TaskService tasks = service(Long.MAX_VALUE);
    TaskService.Lane<Integer> lane = tasks.lane(heard::add, heard::add);
    IntStream.rangeClosed(1, 5).forEach(i -> lane.request(job(i)));
    assertThat(tasks.busyProperty().get()).isTrue();
    drain();
    assertThat(heard).containsExactly(1, 5);
    assertThat(tasks.busyProperty().get()).isFalse();
  }

  @Test
  void longJobIsOvertakenInSilence() {
    TaskService.Lane<Integer> lane = service(0).lane(heard::add, heard::add);
    lane.request(job(1));
    lane.request(job(2));
    drain();
    assertThat(heard).containsExactly(2);
  }

  @Test
  void cancelDropsTheWaitingJobToo() {
    TaskService tasks = service(Long.MAX_VALUE);
    TaskService.Lane<Integer> lane = tasks.lane(heard::add, heard::add);
    lane.request(job(1));
    lane.request(work -> 2);
    tasks.cancelAll();
    drain();
    assertThat(heard).singleElement().isInstanceOf(CancellationException.class);
  }

  @Test
  void jobsRunOnTheForkJoinPoolAndReallyStop() throws InterruptedException {
    BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    TaskService tasks = TaskService.onForkJoinPool(ui::add);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicInteger steps = new AtomicInteger();
    CountDownLatch started = new CountDownLatch(1);
    Semaphore cancelled = new Semaphore(0);
    tasks
        .<Integer>lane(heard::add, heard::add)
        .request(
            work -> {
              work.forEach(
                  100_000,
                  i -> {
                    threads.add(Thread.currentThread());
                    steps.incrementAndGet();
                    started.countDown();
                    cancelled.acquireUninterruptibly();
                  });
              return 0;
            });
    started.await();
    tasks.cancelAll();
    cancelled.release(100_000);
    ui.take().run();
    assertThat(heard).singleElement().isInstanceOf(CancellationException.class);
    assertThat(steps.get()).isLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(threads).isNotEmpty().allMatch(ForkJoinWorkerThread.class::isInstance);
  }
}
