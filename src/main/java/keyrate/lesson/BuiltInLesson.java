package keyrate.lesson;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.support.Resources;

/** The lessons that come with the program, in the order in which to take them. */
public enum BuiltInLesson {
  TOUR("Guided tour"),
  CURVE("Where the curve comes from"),
  EXERCISES("Exercises");

  public final String title;

  BuiltInLesson(String title) {
    this.title = title;
  }

  public Lesson read() {
    return LessonFile.parse(
        title, Resources.text(BuiltInLesson.class, this + "." + LessonFile.EXTENSION));
  }

  public Optional<BuiltInLesson> next() {
    return Stream.of(values()).dropWhile(one -> one != this).skip(1).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
