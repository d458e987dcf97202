package keyrate;

import java.nio.file.Path;
import java.util.Map;
import keyrate.figure.Figure;
import keyrate.figure.kit.Recipe;
import keyrate.figure.link.LinkFigures;
import keyrate.figure.link.LinkSection;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.link.Link;
import keyrate.link.LinkAdviser;
import keyrate.link.LinkResult;
import keyrate.link.LinkSearch;
import keyrate.search.Work;
import keyrate.subject.LinkSubject;
import keyrate.text.Values;

/**
 * A lossy link and its expected key, from {@link Keyrate#link}. Its proof goes beyond the paper,
 * and is unrefereed.
 */
public final class LossyLink {
  private final Link asked;
  private final LinkResult result;

  LossyLink(Link asked) {
    this.asked = asked;
    this.result = LinkSearch.best(asked, Work.onAllCores());
  }

  /** Returns the key bits per pulse, rounded down. It is negative where there is no key. */
  public double rate() {
    return result.rate();
  }

  public long keyLength() {
    return result.keyLength();
  }

  /**
   * Returns the columns of the {@code link} command that have a value: the settings as used, the
   * results, and any advice.
   */
  public Map<String, Object> columns() {
    return Keyrate.given(
        LinkSubject.fields(result, LinkAdviser.advise(asked, result, Work.onAllCores())));
  }

  /** Saves the proof, for {@code verify}. */
  public void saveCertificate(Path file) {
    AtomicFile.write(file, Json.write(LinkSubject.certificate(result)));
  }

  /**
   * Returns the figure {@code distance}, {@code pulses}, {@code photons} or {@code profile} as
   * plain data.
   */
  public Figure figure(String name) {
    return Keyrate.draw(
        Values.choice("a link's figure", LinkFigures.ALL.stream().map(Recipe::name).toList(), name),
        LinkSection.INSTANCE.alone(asked));
  }

  /** Saves such a figure, as {@link Keyrate#saveFigure} does. */
  public void saveFigure(String name, Path file) {
    Keyrate.save(name, figure(name), LinkSection.INSTANCE.alone(asked), file);
  }
}
