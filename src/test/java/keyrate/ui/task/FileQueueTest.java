package keyrate.ui.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import keyrate.search.Work;
import keyrate.ui.Steps;
import org.junit.jupiter.api.Test;

class FileQueueTest {
  private final Steps steps = new Steps();
  private final TaskService tasks = steps.tasks();
  private final FileQueue queue = new FileQueue(tasks);
  private final List<String> log = new ArrayList<>();

  private void submit(String name, Consumer<Work> job) {
    queue.submit(
        work -> {
          job.accept(work);
          log.add("ran " + name);
          return name;
        },
        done -> log.add("told " + done),
        e -> log.add(name + " " + e.getClass().getSimpleName()));
  }

  @Test
  void eachJobWaitsForTheOutcomeOfTheOneBefore() {
    submit("a", work -> {});
    submit(
        "b",
        work -> {
          throw new IllegalStateException();
        });
    submit("c", work -> {});
    assertThat(queue.size()).isEqualTo(3);
    steps.finish();
    assertThat(log)
        .containsExactly("ran a", "told a", "b IllegalStateException", "ran c", "told c");
    assertThat(queue.failures()).isOne();
    assertThat(queue.size()).isZero();
  }

  @Test
  void cancelStopsWaitingExportsButNoSaveAndNothingAskedForLater() {
    submit("running", Work::check);
    submit("waiting", Work::check);
    submit("save", work -> {});
    tasks.cancelAll();
    submit("later", Work::check);
    steps.finish();
    assertThat(log)
        .containsExactly(
            "running CancellationException",
            "waiting CancellationException",
            "ran save",
            "told save",
            "ran later",
            "told later");
  }

  @Test
  void outcomeThatThrowsDoesNotBlockTheQueue() {
    queue.submit(
        work -> "a",
        done -> {
          throw new IllegalStateException(done);
        },
        e -> {});
    submit("b", work -> {});
    assertThatThrownBy(steps::finish).hasMessage("a");
    steps.finish();
    assertThat(log).containsExactly("ran b", "told b");
  }
}
