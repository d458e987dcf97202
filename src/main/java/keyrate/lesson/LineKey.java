package keyrate.lesson;

import java.util.Locale;
import java.util.Optional;

/** What a line of a lesson can say. */
enum LineKey {
  TITLE,
  STORY,
  QUESTION,
  TASK,
  ANSWER,
  SHOW,
  PANEL,
  PLOT,
  HIDDEN,
  WITHOUT,
  SCENARIO,
  SETTINGS,
  LINK,
  GUESSES,
  MOVE,
  DONE,
  RESULT,
  GOAL,
  LOCKED;

  /** Returns what joins its values, if it may stand more than once in a step. */
  Optional<String> joint() {
    return switch (this) {
      case STORY, QUESTION, TASK, ANSWER -> Optional.of("\n");
      case SETTINGS, LINK -> Optional.of(" ");
      default -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
