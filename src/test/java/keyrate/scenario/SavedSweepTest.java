package keyrate.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitSubject;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedSweepTest {
  private static final Path SAMPLE =
      Path.of("src/test/resources/formats/scenario-1-with-sweeps.keyrate");

  @TempDir Path folder;

  @Test
  void sweepsOfBothSubjectsAreReadAndSavedWhole() {
    List<String> notices = new ArrayList<>();
    Scenario read = ScenarioFile.read(SAMPLE, notices::add);
    assertThat(read.sweep(QubitSchema.INSTANCE))
        .contains(new Sweep("epsilon=1e-20..1e-4", 5, "n=1e4,1e5", "key_length", Map.of()));
    assertThat(read.sweep(LinkSchema.INSTANCE))
        .contains(new Sweep("clock=1e6..1e9", "", "rate").holding(Map.of("dark_count", "100Hz")));
    assertThat(notices).singleElement().asString().contains("sweep.colour");
    Path copy = folder.resolve("copy.keyrate");
    ScenarioFile.write(copy, read, notices::add);
    assertThat(ScenarioFile.read(copy, notice -> {})).isEqualTo(read);
    assertThat(copy).content().contains("colour");
    ScenarioFile.write(copy, QubitSubject.INSTANCE.reset(read), notices::add);
    assertThat(ScenarioFile.read(copy, notice -> {}).sweep(QubitSchema.INSTANCE)).isEmpty();
  }
}
