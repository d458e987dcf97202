package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window has no command line, so none of its messages names an option. */
class NoOptionsInTheWindowTest extends ModelFixture {
  private static final Pattern OPTION = Pattern.compile("(?<![-<!\\w])--[a-z]");

  /**
   * The first two speak only on standard error, when there is no window to show. The last is for
   * Copy Command.
   */
  private static final List<String> NO_MESSAGES =
      List.of("ExplorerApp.java", "FxRuntime.java", "CommandLines.java");

  @Test
  void onlyTheCommandLineSpellsAnOption() throws IOException {
    List<Path> spelling = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(one -> one.toString().matches(".*\\.(java|txt|tsv|md)")).toList()) {

        if (words(file).anyMatch(OPTION.asPredicate())) {
          spelling.add(file);
        }
      }
    }
    assertThat(spelling).anyMatch(file -> file.endsWith("OptionAdvice.java"));
    assertThat(spelling)
        .filteredOn(file -> !file.toString().matches(".*keyrate.cli\\W.*"))
        .extracting(file -> file.getFileName().toString())
        .containsExactlyInAnyOrderElementsOf(NO_MESSAGES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n,rate⏎1000,0.1⏎1000,0.2 | add a column called series",
        "n,rate,rate (theory)⏎1000,0.1,0.2⏎2000,0.2,0.3 | rate (theory)",
        "time,efficiency,link budget (dB)⏎0,0.5,30⏎1,0.5,31⏎2,0.5,32 | Give the columns names",
        "time,loss,loss⏎0,30,31⏎1,30,31 | two columns for loss",
        "time,loss,qber⏎0,30,0.01⏎1,31,0.02 | remove those that are not meant"
      })
  void droppedTableGetsAdviceThatTheWindowCanFollow(String table, String advice)
      throws IOException {
    models.imports.drop(Files.writeString(folder.resolve("lab.csv"), table.replace('⏎', '\n')));
    assertThat(notice().text()).contains(advice).doesNotContainPattern(OPTION);
  }

  /** In Java, only a string can reach the user. */
  private static Stream<String> words(Path file) throws IOException {
    String text = Files.readString(file);
    return file.toString().endsWith(".java")
        ? Pattern.compile("\"[^\\n]*\"").matcher(text).results().map(MatchResult::group)
        : Stream.of(text);
  }
}
