package keyrate.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving a scenario keeps what others have written into it. */
class UnknownKeysTest {
  private static final String LECTURERS =
      """
      {"format": 2, "n": 1e5, "notes": "Try γ = 5%", "rate": 0.5, "marks": [1.50, null, {"due": true}],
       "pins": [{"n": 1e4, "why": "first"}, {"n": 1e6, "why": "second"}],
       "overlays": [{"name": "lab", "n": [1e4], "rate": [0.1], "doi": "10.1/x"}],
       "link": {"site": "roof", "loss_profile": {"time": [0, 1], "loss": [9, 8], "tool": "SatQuMA"}}}
      """;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Scenario read(String json) throws IOException {
    return ScenarioFile.read(Files.writeString(folder.resolve("in.keyrate"), json), notices::add);
  }

  private String saved(Scenario scenario) throws IOException {
    Path file = folder.resolve("out.keyrate");
    ScenarioFile.write(file, scenario, notices::add);
    assertThat(ScenarioFile.read(file, notice -> {})).isEqualTo(scenario);
    return Files.readString(file).replaceAll("\\s+", " ");
  }

  @Test
  void keysAreNamedAndKeptAtEveryLevelThroughAnEdit() throws IOException {
    Scenario scenario = read(LECTURERS);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains(
            "notes", "\"rate\"", "why", "overlays.doi", "link.site", "link.loss_profile.tool");

    assertThat(
            saved(
                scenario
                    .with(
                        QubitSchema.INSTANCE,
                        scenario.values(QubitSchema.INSTANCE).with(Parameter.QBER, 0.03))
                    .pinned(LinkSchema.INSTANCE)))
        .contains(
            "\"notes\": \"Try γ = 5%\"",
            "\"rate\": 0.5",
            "\"marks\": [ 1.50, null, { \"due\": true } ]",
            "\"why\": \"first\"",
            "\"doi\": \"10.1/x\"",
            "\"site\": \"roof\"",
            "\"tool\": \"SatQuMA\"");
    assertThat(ScenarioFile.embedded(scenario, "", notices::add)).contains("notes", "roof");
  }

  @Test
  void keysOfAPinStayWithThatPin() throws IOException {
    QubitSchema qubits = QubitSchema.INSTANCE;
    Scenario scenario =
        read(LECTURERS).keepingPins(qubits, index -> index == 1).renamed(qubits, 0, "big");
    assertThat(saved(scenario.pinned(QubitSchema.INSTANCE)))
        .containsOnlyOnce("\"why\"")
        .contains("\"style\": 2, \"why\": \"second\"");
  }

  @Test
  void noteOnALinkAtItsDefaultsIsKept() throws IOException {
    assertThat(saved(read("{\"format\": 1, \"link\": {\"site\": \"roof\"}}"))).contains("roof");
  }

  @Test
  void secondNameForAParameterNeverComesBackToLife() throws IOException {
    Scenario scenario = read("{\"format\": 1, \"gamma\": 0.1, \"test probability\": 0.2}");
    assertThat(
            saved(
                scenario.with(
                    QubitSchema.INSTANCE,
                    scenario.values(QubitSchema.INSTANCE).without(Parameter.GAMMA))))
        .doesNotContain("0.2,");
  }

  @Test
  void noteOnALinksCertificateGoesWithTheLink() throws IOException {
    String plan = Files.readString(Path.of("src/test/resources/as-saved/counts-plan.json"));
    assertThat(saved(read(plan.replaceFirst("\\{", "{\"site\": \"roof\","))))
        .contains("roof")
        .doesNotContain("witness");
  }
}
