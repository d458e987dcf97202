package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Runs each command of the answer table in the exercises, and compares it with the answer there.
 */
class ExercisesTest {
  private static final Pattern ROW =
      Pattern.compile("\\| (\\d+) \\| `(.+)` \\| `(\\w+)` \\| ([-\\d.]+) \\|");

  @Test
  void everyAnswerIsWhatTheProductGives() throws IOException {
    Set<String> answered = new TreeSet<>();
    String page = Files.readString(Path.of("docs/exercises.md"));
    for (String line : page.lines().filter(text -> text.matches("\\| \\d.*")).toList()) {
      Matcher row = ROW.matcher(line);
      assertThat(row.matches()).as(line).isTrue();
      BigDecimal answer = new BigDecimal(row.group(4));
      BigDecimal given =
          new BigDecimal(Run.of(row.group(2) + " --format csv").clean().row().get(row.group(3)));
      assertThat(given.setScale(answer.scale(), RoundingMode.FLOOR)).as(line).isEqualTo(answer);
      answered.add(row.group(1));
    }
    assertThat(answered).hasSize(10);
  }
}
