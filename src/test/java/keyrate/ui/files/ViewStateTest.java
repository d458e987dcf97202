package keyrate.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import keyrate.Keyrate;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Opened;
import keyrate.scenario.ScenarioFile;
import keyrate.search.Work;
import keyrate.subject.Pin;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewStateTest {
  private static final Path SAMPLE =
      Path.of("src/test/resources/formats/scenario-1-with-view.keyrate");
  private final List<String> remarks = new ArrayList<>();
  @TempDir Path folder;

  private Opened sampleWith(String old, String other) throws IOException {
    return Opened.read(
        Files.writeString(
            folder.resolve("a.keyrate"), Files.readString(SAMPLE).replace(old, other)),
        remarks::add);
  }

  @Test
  void theSampleOpensWholeAndIsWrittenBackTheSame() {
    Opened opened = Opened.read(SAMPLE, remarks::add);
    assertThat(opened.scenario().pins(QubitSchema.INSTANCE))
        .extracting(Pin::style, Pin::name, Pin::unknownKeys)
        .containsExactly(tuple(2, "last year", Map.of()));
    assertThat(opened.view().tab()).isEqualTo("compare");
    assertThat(opened.view().plots().get("qber").zoom().orElseThrow().x())
        .containsExactly(0.01, 0.05);
    ScenarioFile.write(
        folder.resolve("b.keyrate"), opened.scenario(), opened.view().json(), remarks::add);
    assertThat(Opened.read(folder.resolve("b.keyrate"), remarks::add)).isEqualTo(opened);
    assertThat(remarks).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0.01, 0.05]|[0.05, 0.01]",
        "[0.01, 0.05]|[1]",
        "[0.2, 0.7]|[0, 1e999]",
        "\"compare\"|7",
        "[\"six-state\"]|{}"
      })
  void aDamagedViewIsLeftOutAndTheScenarioStillOpens(String old, String other) throws IOException {
    Opened opened = sampleWith(old, other);
    assertThat(opened.view()).isEqualTo(ViewState.NONE);
    assertThat(opened.scenario().pins(QubitSchema.INSTANCE)).hasSize(1);
    assertThat(remarks).singleElement().asString().contains("left out");
  }

  @Test
  void aStyleMayHaveAPointAndABadOneIsNamed() throws IOException {
    assertThat(sampleWith("\"style\": 3", "\"style\": 3.0").scenario().pins(QubitSchema.INSTANCE))
        .extracting(Pin::style, Pin::name, Pin::unknownKeys)
        .containsExactly(tuple(2, "last year", Map.of()));
    assertThatThrownBy(() -> sampleWith("\"style\": 3", "\"style\": 4"))
        .hasMessageContaining("style");
    assertThatThrownBy(() -> sampleWith("\"style\": 3}", "\"style\": 2}, {}"))
        .hasMessageContaining("same style");
  }

  @Test
  void aNamedPinStillSaysThatItIsNotCertifiedAndHowItDiffers() {
    Scenario scenario =
        Scenario.of(
                QubitSchema.INSTANCE, Keyrate.parameters("n=1e5 protocol=six-state bound=ansatz"))
            .pinned(QubitSchema.INSTANCE)
            .renamed(QubitSchema.INSTANCE, 0, "mine")
            .with(QubitSchema.INSTANCE, Keyrate.parameters("n=1e5"));
    Figure figure = QubitFigures.ENVELOPE.build(scenario, new ResultCache(), Work.onAllCores());
    assertThat(figure.series()).extracting(Series::label).contains("mine (not certified)");
    assertThat(figure.settings()).contains("mine: ", "Ansatz");
  }
}
