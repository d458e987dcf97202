package keyrate.scenario;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import keyrate.io.input.TextInput;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;

/**
 * What a file holds.
 *
 * @param figure the name of the figure, if the file is a picture that says so, or else empty
 */
public record Opened(Scenario scenario, String figure, ViewState view) {
  public static Opened read(Path file, Consumer<String> remarks) {
    return read(file, remarks, remarks);
  }

  /** Reads a file. Remarks on its keys go to {@code onKeys}, and all others to {@code remarks}. */
  public static Opened read(Path file, Consumer<String> onKeys, Consumer<String> remarks) {
    Map<String, Object> json = ScenarioFile.json(file);
    Scenario written = ScenarioFile.parse(json, TextInput.name(file), onKeys);
    Scenario drawable = Subjects.drawable(written);
    FixedCost.dropped(written.values(QubitSchema.INSTANCE), drawable.values(QubitSchema.INSTANCE))
        .ifPresent(remarks);
    return new Opened(
        drawable,
        json.getOrDefault("figure", "").toString(),
        ViewState.read(json.get("view"), remarks));
  }

  /** Returns the defaults that this file most likely started from, to find what it changed. */
  public Scenario blank() {
    // The window starts with fewer tangents than a file or a command does.
    long tangents = scenario.values(QubitSchema.INSTANCE).get(Parameter.TANGENTS);
    return tangents == Parameters.DEFAULTS.get(Parameter.TANGENTS)
        ? Subjects.drawable(Scenario.EMPTY)
        : Subjects.START;
  }
}
