package keyrate;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.figure.Figure;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.input.TextInput;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.figure.LinkFigures;
import keyrate.link.profile.ProfileFile;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.link.subject.LinkSubject;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.text.Values;

/**
 * A lossy link and its expected key, from {@link Keyrate#link}. Its proof goes beyond the paper,
 * and is unrefereed.
 */
public final class LossyLink {
  private final Link asked;
  private final LinkResult result;

  private final List<String> notices = new ArrayList<>();

  LossyLink(Map<String, String> typed) {
    Optional<ProfileFile> file = Optional.ofNullable(typed.get(LOSS_PROFILE.key())).map(this::read);
    this.asked =
        LinkSchema.INSTANCE.readTyped(
            Link.DEFAULTS, ProfileFile.resolved(typed, name -> file.orElseThrow().profile()));
    file.flatMap(read -> read.onDetectors(asked.get(DETECTOR_EFFICIENCY))).ifPresent(notices::add);
    notices.addAll(LinkSchema.INSTANCE.readings(typed));
    notices.addAll(LinkSchema.INSTANCE.caveats(asked, typed.keySet()));
    this.result = LinkSearch.best(asked, Work.onAllCores());
  }

  private ProfileFile read(String file) {
    return ProfileFile.read(TextInput.path(file), "", notices::add);
  }

  /** Returns what in its settings or its loss profile was not read, or looks like a slip. */
  public List<String> notices() {
    return List.copyOf(notices);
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
        Values.choice(
            "a link's figure", LinkFigures.ALL.stream().map(FigureKind::name).toList(), name),
        Scenario.of(LinkSchema.INSTANCE, asked));
  }

  /** Saves such a figure, as {@link Keyrate#saveFigure} does. */
  public void saveFigure(String name, Path file) {
    Keyrate.save(name, figure(name), Scenario.of(LinkSchema.INSTANCE, asked), file);
  }
}
