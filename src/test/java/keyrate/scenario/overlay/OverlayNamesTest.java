package keyrate.scenario.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import keyrate.Tables;
import keyrate.figure.Overlay;
import keyrate.io.table.CsvOutput;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.FigureCsv;
import keyrate.scenario.ScenarioFile;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.text.UserText;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A curve's name is fit to show and to export, whatever file it comes from. */
class OverlayNamesTest {
  @TempDir Path folder;

  @Test
  void controlCharactersGoAndEveryCurveStays() throws IOException {
    Scenario scenario =
        ScenarioFile.read(
            Path.of("src/test/resources/as-saved/control-characters.keyrate"), Assertions::fail);
    Path csv = folder.resolve("f.csv");
    // An import replaces by name, so it would drop curves that shared one.
    FigureCsv.write(
        csv,
        QubitFigures.KEYRATE.build(scenario.plus(List.of()), new ResultCache(), Work.onAllCores()));
    assertThat(Tables.parse(Files.readString(csv)))
        .filteredOn(row -> "false".equals(row.get("certified")) && "10000".equals(row.get("n")))
        .extracting(row -> row.get("series"))
        .containsExactly(
            "two lines",
            "nul x",
            "tab x",
            "lone",
            "overlay",
            "overlay 2",
            "'=1+1",
            "'=1+1 2",
            "</scenario>]]>",
            "overlay 3",
            "overlay 4",
            "_{}");
  }

  @Test
  void longNameLosesItsMiddleAndNoHalfOfACharacter() {
    assertThat(new Overlay("a" + "😀".repeat(64_000) + " run 7", List.of()).name())
        .isEqualTo("a" + "😀".repeat(78) + "…" + "😀".repeat(14) + " run 7");
    assertThat(new Overlay("😀".repeat(100), List.of()).name()).isEqualTo("😀".repeat(100));
  }

  @Test
  void longestNamesStayApartOnEachAxis() {
    String name = "x".repeat(100);
    Overlay one = new Overlay(name, List.of());
    assertThat(OverlayFile.numbered(List.of(one, one, new Overlay(name, List.of(), "distance"))))
        .extracting(Overlay::name)
        .containsExactly(name, "x".repeat(79) + "…" + "x".repeat(18) + " 2", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {" =1+1", "\u00a0@a", "\u200b-1+1", "\t1"})
  void formulaIsGuardedBehindBlanks(String text) {
    assertThat(CsvOutput.line(List.of(text))).isEqualTo("'" + text + "\n");
    assertThat(UserText.unguard("'" + text)).isEqualTo(text);
  }
}
