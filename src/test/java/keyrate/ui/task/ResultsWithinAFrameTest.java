package keyrate.ui.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;

class ResultsWithinAFrameTest {
  private final Queue<Runnable> background = new ArrayDeque<>();
  private final Queue<Runnable> ui = new ArrayDeque<>();
  private final TaskService tasks =
      new TaskService(background::add, ui::add, Work::onThisThread, Long.MAX_VALUE);
  private final List<Object> results = new ArrayList<>();
  private final TaskService.Lane<String> lane = tasks.liveLane(results::add, results::add);

  @Test
  void frameTakesAFinishedResultAndItIsNotHandedOverTwice() {
    lane.request(work -> "done");
    background.remove().run();
    tasks.catchUp();
    assertThat(results).containsExactly("done");
    assertThat(tasks.busyProperty().get()).isFalse();
    ui.forEach(Runnable::run);
    assertThat(results).containsExactly("done");
  }

  @Test
  void frameGoesOnWithoutAJobThatDoesNotEnd() {
    lane.request(work -> "late");
    tasks.catchUp();
    assertThat(results).isEmpty();
    background.remove().run();
    ui.forEach(Runnable::run);
    assertThat(results).containsExactly("late");
  }

  @Test
  void fileJobIsNeverHandedOverInAFrame() {
    tasks.lane(results::add, results::add).request(work -> "saved");
    background.remove().run();
    tasks.catchUp();
    assertThat(results).isEmpty();
    ui.forEach(Runnable::run);
    assertThat(results).containsExactly("saved");
  }
}
