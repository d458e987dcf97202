package keyrate.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.Tables;
import keyrate.qubit.CurveShape;
import keyrate.rate.BadInputException;
import keyrate.rate.Budget;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveRatesTest {
  private static Parameters problem(ExampleCurve example, String settings) {
    return Keyrate.parameters(settings, example.text());
  }

  static List<Map<String, String>> reference() throws IOException {
    return Tables.parse(Files.readString(Path.of("src/test/resources/reference/curve-rates.csv")));
  }

  @ParameterizedTest
  @MethodSource("reference")
  void rateIsJustBelowThatOfFiftyDigits(Map<String, String> row) {
    String settings =
        Stream.of("n", "gamma", "delta_alpha", "tangents", "qber")
            .map(key -> key + "=" + row.get(key))
            .collect(Collectors.joining(" "));
    double expected = Double.parseDouble(row.get("rate"));
    assertThat(
            Keyrate.rate(
                    Keyrate.parameters(
                        settings + " curve=src/main/resources/keyrate/curve/" + row.get("curve")))
                .rate())
        .isBetween(expected - 1e-8, expected);
  }

  @Test
  void tangentThatCutsADentIsLowered() {
    RateResult result =
        Keyrate.rate(
            problem(ExampleCurve.DENT, "n=1e5 gamma=0.065 delta_alpha=0.0084 tangents=12"));
    assertThat(result.rate()).isCloseTo(0.42559, within(1e-5));
    assertThat(result.rate() + result.budget().size(Budget.Step.TANGENT_GAP))
        .isCloseTo(0.43662, within(1e-5));
    assertThat(new RateModel(result.parameters()).draft(0.065, 0.0084).rate())
        .isCloseTo(0.49797, within(1e-5));
    assertThat(CurveShape.notConvex(result))
        .contains("The curve is not convex between Q = 0.033 and 0.06.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e3",
        "n=1e6 placement=adaptive tangents=8",
        "n=1e5 points=0.02,0.04,0.3",
        "n=1e8 search=grid",
        "n=1e6 qber=0",
        "n=1e5 ec_bits=20000 gamma=0.1"
      })
  void typedProtocolGivesTheRateOfTheBuiltInOne(String settings) {
    for (ExampleCurve example : List.of(ExampleCurve.BB84, ExampleCurve.SIX_STATE)) {
      RateResult typed = Keyrate.rate(problem(example, settings));
      RateResult builtIn =
          Keyrate.rate(Keyrate.parameters(settings + " protocol=" + example.title()));
      assertThat(typed.rate()).isCloseTo(builtIn.rate(), within(1e-6));
      assertThat(typed.certified()).isFalse();
      assertThat(CurveShape.notConvex(typed)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void budgetAddsUpAndTheLongestRunKeepsItsDigits(ExampleCurve example) {
    for (String settings : List.of("n=1e15", "n=1e15 search=grid", "n=1e7")) {
      RateResult result = Keyrate.rate(problem(example, settings));
      assertThat(result.deltaAlpha()).isGreaterThanOrEqualTo(1e-6);
      double costs = Stream.of(Budget.Step.values()).mapToDouble(result.budget()::size).sum();
      assertThat(result.parameters().round().most() - costs).isCloseTo(result.rate(), within(1e-9));
    }
  }

  @Test
  void thresholdMayBeAboveAHalfIfTheRangeIs() {
    String game = "from = 0.6\nto = 0.9\nH = 1 - (Q - 0.6)/0.3 - (alpha - 1)\nleak = 0.1";
    assertThat(Keyrate.rate(Keyrate.parameters("n=1e10 qber=63%", game)).rate())
        .isBetween(0.77, 0.9 - 0.11);
    assertThatThrownBy(() -> Keyrate.rate(Keyrate.parameters("n=1e10", game)))
        .hasMessageContaining("qber must lie in the curve's range");
    assertThatThrownBy(() -> Keyrate.parameters("qber=63%")).hasMessageContaining("below 0.5");
  }

  @Test
  void searchAvoidsOrdersAtWhichTheCurveHasNoValue() {
    String curve = ExampleCurve.BB84.text() + "K = sqrt(1.05 - alpha)/sqrt(0.05)/(alpha - 1)";
    assertThat(Keyrate.rate(Keyrate.parameters("n=1e5", curve)).keyLength()).isPositive();
    assertThatThrownBy(() -> Keyrate.rate(Keyrate.parameters("n=1e5 gamma=0.1 alpha=1.1", curve)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 3", "alpha = 1 + 0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "method=tight, needs BB84 or six-state",
    "protocol=bb84, only the one or the other",
    "bound=original, only the one or the other",
    "delta_alpha=1e-7, at least 1e-6",
    "qber=0.3, range of Q",
    "points=0.1, range of Q"
  })
  void settingThatDoesNotSuitACurveIsRefused(String setting, String cause) {
    assertThatThrownBy(() -> problem(ExampleCurve.CHSH, setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nothingTakesACurveForBb84() {
    Parameters own = problem(ExampleCurve.QUDIT, "n=1e5 honest_qber=1%");
    assertThatThrownBy(() -> Keyrate.plan(own)).hasMessageContaining("needs BB84 or six-state");
    assertThatThrownBy(() -> Keyrate.simulate(own)).hasMessageContaining("needs BB84 or six-state");
    assertThatThrownBy(() -> Keyrate.saveCertificate(Keyrate.rate(own), Path.of("never.json")))
        .hasMessageContaining("no certificate");
  }

  /** However much luck costs her, Eve can cause the threshold's error rate for nothing. */
  @ParameterizedTest
  @ValueSource(strings = {"1e-300", "1e15", "1e30", "1e200", "1e300"})
  void noWeightLiftsTheMinimumAboveTheCurveAtTheThreshold(String weight) {
    for (double threshold : new double[] {0, 0.01, 0.025, 0.3}) {
      RateResult result =
          Keyrate.rate(
              Keyrate.parameters(
                  "n=1e9 gamma=0.07 alpha=1.01 qber=" + threshold, "H = 1 - Q\nK = " + weight));
      assertThat(result.attack().entropy())
          .isLessThanOrEqualTo(result.share().generationShare() * (1 - threshold));
    }
  }

  @Test
  void searchOnADentedCurveRanksProvedRates() {
    double byHand =
        Keyrate.rate(problem(ExampleCurve.DENT, "n=1e5 gamma=0.05 delta_alpha=0.02")).rate();
    assertThat(Keyrate.rate(problem(ExampleCurve.DENT, "n=1e5")).rate()).isGreaterThan(byHand);
  }
}
