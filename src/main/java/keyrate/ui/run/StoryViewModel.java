package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Numerals;
import org.jspecify.annotations.Nullable;

/** The story of a run, and the round that the student is looking at. */
final class StoryViewModel {
  /** The run's story, or null before there is one. */
  final ObservableValue<@Nullable Story> story;

  /** Why the story is not that of the current settings, or empty. */
  final ObservableValue<String> problem;

  private final ObservableValue<String> waitingFor;
  private final ReadOnlyIntegerWrapper selected = new ReadOnlyIntegerWrapper(-1);
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final IntegerProperty room = new SimpleIntegerProperty(RunReport.MOST_ROUNDS);

  /** The first round on the strip, which scrolls to keep the chosen one in view. */
  private final IntegerProperty first = new SimpleIntegerProperty();

  /** The rounds on the strip. */
  final ObservableValue<List<Story.Column>> rounds;

  StoryViewModel(
      ObservableValue<@Nullable Story> story,
      ObservableValue<String> problem,
      ObservableValue<String> waitingFor,
      ObservableValue<Boolean> active) {
    this.story = story;
    this.problem = problem;
    this.waitingFor = waitingFor;
    this.rounds =
        Bindings.createObjectBinding(
            () -> all().stream().skip(first.get()).limit(room.get()).toList(), story, room, first);
    story.subscribe((before, now) -> choose(Math.min(selected.get(), all().size() - 1)));
    active.subscribe((before, now) -> playing.set(false));
  }

  private List<Story.Column> all() {
    Story now = story.getValue();
    return now == null ? List.of() : now.rounds();
  }

  /** Sets how many rounds the strip has room for. */
  void setRoom(int count) {
    room.set(Math.max(1, count));
    choose(selected.get());
  }

  private void choose(int round) {
    int holding = Math.max(round - room.get() + 1, Math.min(first.get(), round));
    first.set(Math.max(0, Math.min(holding, all().size() - room.get())));
    selected.set(round);
  }

  /** The index of the selected round, or −1. */
  ReadOnlyIntegerProperty selectedProperty() {
    return selected.getReadOnlyProperty();
  }

  /** Returns the index of the round at some place on the strip. */
  int roundAt(int place) {
    return first.get() + place;
  }

  ObservableValue<String> stripTitle() {
    return Bindings.createStringBinding(
        () -> {
          int count = rounds.getValue().size();
          Story now = story.getValue();
          if (now != null && now.examples()) {
            return count + " example rounds";
          }
          return first.get() == 0
              ? "The first " + Numerals.count(count, "round")
              : "Rounds " + (first.get() + 1) + " to " + (first.get() + count);
        },
        rounds,
        story,
        first);
  }

  ObservableValue<String> words() {
    return Bindings.createStringBinding(
        () ->
            selected.get() >= 0 && selected.get() < all().size()
                ? all().get(selected.get()).words()
                : Optional.ofNullable(story.getValue()).map(Story::hint).orElse(""),
        story,
        selected);
  }

  ObservableValue<String> reason() {
    return Bindings.createStringBinding(
        () ->
            Optional.ofNullable(story.getValue())
                .map(Story::ending)
                .map(
                    ending ->
                        ending.reason() + (ending.underWay() ? " " + waitingFor.getValue() : ""))
                .orElse(""),
        story,
        waitingFor);
  }

  /** Selects a round, and stops playing. */
  void select(int round) {
    playing.set(false);
    choose(Math.min(Math.max(0, round), all().size() - 1));
  }

  /** The pointer chooses a round only while nothing plays. */
  void pointAt(int round) {
    if (!playing.get()) {
      select(round);
    }
  }

  void step(int by) {
    select(selected.get() + by);
  }

  ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  /** Pauses, or plays from the selected round. After the last round it starts again. */
  void playOrPause() {
    if (!playing.get() && (selected.get() < 0 || isAtEnd())) {
      choose(0);
    }
    playing.set(!playing.get());
  }

  /** Plays one more round. */
  void advance() {
    if (isAtEnd()) {
      playing.set(false);
    } else {
      choose(selected.get() + 1);
    }
  }

  private boolean isAtEnd() {
    return selected.get() >= all().size() - 1;
  }
}
