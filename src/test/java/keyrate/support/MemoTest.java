package keyrate.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class MemoTest {
  private final Memo<String, String> memo = new Memo<>(2);

  @Test
  void leastRecentlyUsedValueMakesWay() {
    memo.get("a", () -> "first a");
    memo.get("b", () -> "first b");
    assertThat(memo.get("a", () -> "second a")).isEqualTo("first a");
    memo.get("c", () -> "first c");
    assertThat(memo.get("a", () -> "second a")).isEqualTo("first a");
    assertThat(memo.get("b", () -> "second b")).isEqualTo("second b");
  }

  @Test
  void failureIsNotRemembered() {
    assertThatThrownBy(
            () ->
                memo.get(
                    "a",
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(memo.get("a", () -> "found")).isEqualTo("found");
  }

  @Test
  void secondThreadWaitsForTheSameKeyAndNotForAnother() throws Exception {
    Semaphore started = new Semaphore(0);
    Semaphore go = new Semaphore(0);
    new Thread(
            () ->
                memo.get(
                    "a",
                    () -> {
                      started.release();
                      go.acquireUninterruptibly();
                      return "first";
                    }))
        .start();
    started.acquire();
    assertThat(memo.get("b", () -> "other")).isEqualTo("other");
    FutureTask<String> second = new FutureTask<>(() -> memo.get("a", () -> "second"));
    Thread thread = new Thread(second);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
      Thread.onSpinWait();
    }
    go.release();
    assertThat(second.get()).isEqualTo("first");
  }
}
