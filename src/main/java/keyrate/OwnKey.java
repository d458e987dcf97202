package keyrate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.qubit.rounds.FinishedRun;
import keyrate.rate.BadInputException;

/**
 * The key of a run that is over, from {@link Keyrate#key}. Its proof goes beyond the paper, and is
 * unrefereed.
 */
public final class OwnKey {
  private final FinishedRun run;

  OwnKey(FinishedRun run) {
    this.run = run;
  }

  public long keyLength() {
    return run.claim().length();
  }

  /** Returns the columns of the {@code key} command that have a value. */
  public Map<String, Object> columns() {
    return Keyrate.given(run.columns());
  }

  /** Returns what was not read or not checked, or looks like a slip. */
  public List<String> notices() {
    return run.notices();
  }

  /** Returns what the experiment must have been like for the key to be secret. */
  public List<String> assumptions() {
    return run.assumptions();
  }

  /**
   * Returns each string of the run in 0 and 1, by its name in {@code --transcript}.
   *
   * @throws BadInputException for three counts, or above a million raw bits
   */
  public Map<String, String> transcript() {
    return run.transcript();
  }

  /** Saves the proof, for {@code verify}. */
  public void saveCertificate(Path file) {
    AtomicFile.write(file, Json.write(run.claim().certificate()));
  }

  /** Returns how it ended and why, in sentences. */
  @Override
  public String toString() {
    return run.title() + ". " + run.reason();
  }
}
