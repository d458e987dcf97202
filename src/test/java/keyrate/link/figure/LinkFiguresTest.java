package keyrate.link.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.text.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkFiguresTest {
  private static Figure figure(FigureKind<?> kind, String settings) {
    Map<String, String> values = new HashMap<>();
    for (String pair : settings.split(" ", -1)) {
      values.put(pair.split("=", -1)[0], pair.split("=", -1)[1]);
    }
    Link link = LinkSchema.INSTANCE.read(Link.DEFAULTS, values, DecimalMark.UNKNOWN);
    return kind.build(
        Subjects.START.with(LinkSchema.INSTANCE, link), new ResultCache(), Work.onAllCores());
  }

  /** With η = 0.02 and no noise, the limits are η, η/e and about η²/2. */
  @ParameterizedTest
  @CsvSource({
    "single-photon,single photons,0.02",
    "decoy,perfect decoys,0.0073576",
    "laser,plain laser,0.0002027"
  })
  void eachSourceStaysUnderItsOwnLimit(String source, String words, double rate) {
    Figure figure = figure(LinkFigures.PULSES, "dark_count=0 misalignment=0 source=" + source);
    Series limit = figure.find("endless").orElseThrow();
    assertThat(limit.label()).contains(words);
    assertThat(limit.points().get(0).y()).isCloseTo(rate, withinPercentage(0.1));
    assertThat(Curves.heights(figure.find(source).orElseThrow()).max().orElseThrow())
        .isBetween(0.98 * rate, limit.points().get(0).y());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distance|source=laser distance=5 signal=0.1 decoy=0.2|laser single-photon"
            + " repeaterless|decoy states and the standard analysis: signal must be above decoy",
        "pulses|source=laser distance=5 signal=0.1 decoy=0.2|laser endless|the standard analysis:"
            + " signal must be above decoy",
        "pulses|dark_count=0 misalignment=0|decoy endless|the standard analysis: its formula is"
            + " undefined",
        "pulses|p_signal=0.8 p_decoy=0.2|decoy endless|the standard analysis: it needs three"
            + " intensities",
        "pulses|signal=0.5 decoy=0.3 vacuum=0.25|decoy endless|the standard analysis: it needs"
            + " three intensities",
        "distance|signal=0.7|decoy single-photon standard repeaterless|a plain laser: there is no"
            + " key",
        "pulses|source=laser distance=130|standard|a plain laser and the endless run: there is no"
            + " key",
        "distance|attenuation=0 detector_efficiency=1|decoy laser single-photon standard|the"
            + " repeaterless limit: with no loss"
      })
  void legendListsWhatIsInViewAndTheNoteNamesTheRest(
      String kind, String settings, String listed, String missing) {
    Figure figure =
        figure(kind.equals("pulses") ? LinkFigures.PULSES : LinkFigures.DISTANCE, settings);
    List<Series> legend =
        figure.series().stream()
            .filter(one -> !one.label().isEmpty() && one.role() != Role.TODAY)
            .toList();
    assertThat(legend).extracting(Series::id).containsExactly(listed.split(" ", -1));
    for (Series curve : legend) {
      assertThat(Curves.heights(curve).max().orElseThrow())
          .isBetween(figure.view().y().min(), figure.view().y().max());
    }
    assertThat(figure.note()).contains("The plot leaves out " + missing);
  }

  @Test
  void standardAnalysisSaysThatItIsForDecoys() {
    Figure figure = figure(LinkFigures.PULSES, "source=laser");
    assertThat(figure.find("standard").orElseThrow().label()).contains("decoy");
    assertThat(figure.note()).isEmpty();
  }
}
