package keyrate.ui.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.ui.Steps;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LiveResultTest {
  private final Steps steps = new Steps();
  private final TaskService tasks = steps.tasks();
  private final ObjectProperty<Scenario> scenario = new SimpleObjectProperty<>(Subjects.START);
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final List<String> computed = new ArrayList<>();
  private final List<String> heard = new ArrayList<>();
  private final LiveResult<String> live =
      new LiveResult<>(
          tasks,
          scenario,
          all -> Scenario.of(QubitSchema.INSTANCE, all.values(QubitSchema.INSTANCE)),
          dragging,
          (inputs, draft, work) -> {
            work.check();
            long n = inputs.values(QubitSchema.INSTANCE).get(Parameter.N);
            if (n == 13) {
              throw new IllegalStateException("unlucky");
            }
            computed.add(n + (draft ? " draft" : ""));
            return computed.get(computed.size() - 1);
          });

  @BeforeEach
  void start() {
    live.activeProperty().set(true);
    steps.finish();
  }

  private void rounds(long n) {
    scenario.set(
        scenario
            .get()
            .with(
                QubitSchema.INSTANCE,
                scenario.get().values(QubitSchema.INSTANCE).with(Parameter.N, n)));
  }

  private void await() {
    live.whenCurrent(heard::add, () -> heard.add("dropped"));
  }

  @Test
  void computesOnlyWhileActiveAndOnlyWhenItsInputsChange() {
    scenario.set(scenario.get().pinned(QubitSchema.INSTANCE));
    steps.finish();
    live.activeProperty().set(false);
    rounds(20);
    rounds(30);
    steps.finish();
    assertThat(computed).containsExactly("100000");
    live.activeProperty().set(true);
    assertThat(live.currentProperty().get()).isFalse();
    steps.finish();
    assertThat(computed).containsExactly("100000", "30");
    assertThat(live.currentProperty().get()).isTrue();
  }

  @Test
  void overtakenValueShowsButIsNotCurrent() {
    rounds(20);
    rounds(30);
    await();
    showsOnTheWayToThirty("20");
  }

  @Test
  void draftIsNeverCurrentEvenIfItArrivesAfterTheDrag() {
    dragging.set(true);
    rounds(20);
    steps.finish();
    assertThat(live.value()).contains("20 draft");
    assertThat(live.currentProperty().get()).isFalse();
    rounds(30);
    await();
    dragging.set(false);
    showsOnTheWayToThirty("30 draft");
  }

  @Test
  void waitEndsWhenTheSettingsChangeOrTheValueFails() {
    rounds(20);
    await();
    rounds(13);
    await();
    steps.finish();
    assertThat(heard).containsExactly("dropped", "dropped");
    assertThat(live.problemProperty().get()).isEqualTo("unlucky");
    assertThat(live.isStalled()).isTrue();
  }

  @Test
  void waitResumesWhatWasCancelled() {
    rounds(20);
    tasks.cancelAll();
    steps.finish();
    assertThat(live.problemProperty().get()).startsWith("Cancelled");
    assertThat(live.value()).contains("100000");
    await();
    steps.finish();
    assertThat(heard).containsExactly("20");
    assertThat(live.isStalled()).isFalse();
  }

  private void showsOnTheWayToThirty(String stale) {
    steps.next();
    steps.next();
    assertThat(live.value()).contains(stale);
    assertThat(live.currentProperty().get()).isFalse();
    steps.finish();
    assertThat(heard).containsExactly("30");
  }
}
