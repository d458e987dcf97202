package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.Scenarios;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.draw.Legend;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.TangentWarning;
import keyrate.subject.ViewState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a figure says of its curves, beside pins and with some of them hidden. */
class FitToHandInTest {
  private static final ResultCache CACHE = new ResultCache();

  private static Scenario scenario(String current, String... pins) {
    return Scenarios.of(
        Keyrate.parameters("n=1e5 " + current),
        Stream.of(pins).map(pin -> Keyrate.parameters("n=1e5 " + pin)).toList(),
        List.of());
  }

  private static Figure seen(FigureKind<?> kind, Scenario scenario, String... hidden) {
    return kind.asSeen(
        kind.plot(scenario, CACHE, Work.onAllCores()),
        scenario,
        ViewState.Plot.hiding(Set.of(hidden)));
  }

  private static List<String> legend(Figure figure) {
    return Legend.entries(figure).stream().map(Legend.Entry::label).toList();
  }

  @Test
  void legendNamesWhatDiffersAndTheFooterWhatDoesNot() {
    Figure figure = seen(QubitFigures.KEYRATE, scenario("protocol=six-state", "protocol=bb84"));
    assertThat(legend(figure)).startsWith("Six-state").endsWith("BB84");
    assertThat(figure.settings())
        .contains("0.025")
        .doesNotContain("BB84", "Six-state", "bound", "Δα");
  }

  @Test
  void eachNameHasAllThatSetsItApartFromAnyOther() {
    Figure figure = seen(QubitFigures.KEYRATE, scenario("", "protocol=six-state", "qber=0.04"));
    assertThat(legend(figure))
        .contains("BB84, T = 0.025", "Six-state, T = 0.025", "BB84, T = 0.04");
  }

  @Test
  void curveOfAnotherProtocolIsNotNamedAfterTheCurrentOne() {
    Figure figure = seen(QubitFigures.QBER, scenario("protocol=six-state", "protocol=bb84"));
    assertThat(figure.find("bb84").orElseThrow().label()).doesNotContain("Six-state");
  }

  @Test
  void hidingASeriesHidesItsTwinsAndThePinKeepsItsName() {
    Figure figure =
        seen(QubitFigures.KEYRATE, scenario("protocol=six-state", "protocol=bb84"), "optimised");
    assertThat(figure.series())
        .extracting(Series::id)
        .contains("pin1-fixed")
        .doesNotContain("optimised", "pin1-optimised");
    assertThat(legend(figure)).contains("BB84");
  }

  @Test
  void footerSpeaksOnlyOfWhatIsShown() {
    Scenario pinned = scenario("", "qber=0.2").renamed(QubitSchema.INSTANCE, 0, "noisy");
    Figure whole = seen(QubitFigures.KEYRATE, pinned);
    assertThat(whole.settings()).contains("tight", "noisy");
    assertThat(whole.context()).singleElement().asString().startsWith("noisy: No key");
    Figure part =
        seen(QubitFigures.KEYRATE, pinned, "tight", "pin1-optimised", "pin1-fixed", "pin1-today");
    assertThat(part.settings()).contains("BB84").doesNotContain("tight", "noisy");
    assertThat(part.context()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tangents=12, true",
    "tangents=100, false",
    "tangents=12 placement=adaptive, false",
    "tangents=12 method=tight, false",
    "points=0.3, true",
    "tangents=12 qber=0.3, false"
  })
  void figureSaysIfTooFewTangentsCostItsRates(String settings, boolean warned) {
    assertThat(TangentWarning.on(seen(QubitFigures.KEYRATE, scenario(settings))).isPresent())
        .isEqualTo(warned);
  }

  @Test
  void warningIsForVisibleCurvesAndDoesNotOverstate() {
    Scenario few = scenario("tangents=12");
    Figure figure = seen(QubitFigures.KEYRATE, few);
    Series many = seen(QubitFigures.KEYRATE, scenario("")).find("optimised").orElseThrow();
    Series own = figure.find("optimised").orElseThrow();
    double most =
        IntStream.range(0, own.points().size())
            .filter(i -> own.points().get(i).y() > 0)
            .mapToDouble(i -> 1 - own.points().get(i).y() / many.points().get(i).y())
            .max()
            .orElseThrow();
    assertThat(own.origin().shortfall()).isBetween(0.07, most + 1e-9);
    assertThat(figure.context()).singleElement().asString().startsWith("Too few tangents");
    assertThat(seen(QubitFigures.KEYRATE, few, "optimised", "fixed").context()).isEmpty();
    assertThat(seen(QubitFigures.TANGENT_CONVERGENCE, few).context()).isEmpty();
    assertThat(seen(QubitFigures.ENVELOPE, few).context()).isEmpty();
  }

  @Test
  void offerOfMoreTangentsMendsThePinsToo() {
    Scenario mended =
        QubitFigureRules.INSTANCE.withEnoughTangents(
            scenario("points=0.3", "tangents=12 protocol=six-state", "tangents=500"));
    assertThat(mended).isEqualTo(scenario("", "protocol=six-state", "tangents=500"));
  }
}
