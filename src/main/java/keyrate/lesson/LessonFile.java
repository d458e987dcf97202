package keyrate.lesson;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import keyrate.io.input.StandardStreams;
import keyrate.io.input.TextInput;
import keyrate.rate.BadInputException;
import keyrate.scenario.Opened;
import keyrate.subject.ResultCache;
import keyrate.text.Refusals;
import keyrate.text.UserText;

/**
 * Reads a lesson. It may come from a stranger, so it opens no file outside its own folder, and
 * writes none.
 */
public final class LessonFile {
  public static final String EXTENSION = "lesson";

  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_STEPS = 200;

  private LessonFile() {}

  public static Lesson read(Path file) {
    String name = TextInput.name(file);
    StringWriter text = new StringWriter();
    try (InputStream in = TextInput.stream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(name + " is over the limit of 1 MB for a lesson");
      }
      TextInput.decode(new ByteArrayInputStream(bytes)).transferTo(text);
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
    Optional<Path> folder =
        Optional.ofNullable(file.toAbsolutePath().getParent())
            .filter(any -> Files.isRegularFile(file) && !StandardStreams.areMeant(file));
    try {
      return parse(
          UserText.name(
              String.valueOf(file.getFileName()).replaceFirst("(?i)\\." + EXTENSION + "$", "")),
          text.toString(),
          folder,
          true);
    } catch (BadInputException e) {
      throw Refusals.inside(name, ", ", e);
    }
  }

  /**
   * Reads the text of a lesson of our own making, which names no scenario, and whose series are
   * right.
   */
  static Lesson parse(String name, String text) {
    return parse(name, text, Optional.empty(), false);
  }

  private static Lesson parse(String name, String text, Optional<Path> folder, boolean drawsPlots) {
    List<StepLines> blocks = new ArrayList<>();
    int number = 0;
    boolean inStep = false;
    for (String raw : text.lines().toList()) {
      number++;
      String line = UserText.trim(raw.replace('\u00a0', ' '));
      if (line.isEmpty()) {
        inStep = false;
      } else if (!line.startsWith("#")) {
        if (!inStep) {
          blocks.add(new StepLines(number));
          inStep = true;
        }
        if (blocks.size() > MOST_STEPS) {
          throw new BadInputException("line " + number + ": a lesson may have at most 200 steps");
        }
        blocks.get(blocks.size() - 1).add(number, line);
      }
    }
    if (blocks.isEmpty()) {
      throw new BadInputException(
          "line 1: it has no step. A step starts with a line such as \"title: My first step\"");
    }
    Set<String> remarks = new LinkedHashSet<>();
    Map<Path, Opened> opened = new HashMap<>();
    Function<String, Opened> scenarios =
        typed ->
            opened.computeIfAbsent(inside(folder, typed), file -> Opened.read(file, remarks::add));
    ResultCache cache = new ResultCache();
    List<LessonStep> steps = new ArrayList<>();
    for (StepLines lines : blocks) {
      StepParser parser = new StepParser(lines, scenarios, remarks::add);
      LessonStep step = parser.parse();
      if (drawsPlots) {
        parser.checkSeries(step.setting(), cache);
      }
      steps.add(step);
    }
    return new Lesson(name, List.copyOf(steps), List.copyOf(remarks));
  }

  /** The name is judged before the disk is asked, and again once its links have been followed. */
  private static Path inside(Optional<Path> folder, String typed) {
    String name = "the scenario " + UserText.quote(typed);
    BadInputException outside =
        new BadInputException(name + " must be a file in the lesson's own folder");
    if (folder.isEmpty() || typed.matches("[/\\\\].*|.*:.*|(.*[/\\\\])?\\.\\.([/\\\\].*)?")) {
      throw outside;
    }
    try {
      Path home = folder.get().toRealPath();
      Path file = home.resolve(TextInput.path(typed.replace('\\', '/'))).toRealPath();
      if (!file.startsWith(home) || !Files.isRegularFile(file)) {
        throw outside;
      }
      return file;
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }
}
