package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import keyrate.Keyrate;
import keyrate.Scenarios;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.Term;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaAndSettingsTest {
  private static Figure figure(FigureKind<?> kind, Scenario scenario) {
    return kind.build(scenario, new ResultCache(), Work.onAllCores());
  }

  private static String line(FigureKind<?> kind, String settings) {
    return figure(kind, Scenario.of(QubitSchema.INSTANCE, Keyrate.parameters(settings)))
        .settings()
        .replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e5",
        "n=3000 method=tight",
        "n=1e7 protocol=six-state tangents=5",
        "n=1e4 gamma=0.2 ec_bits=1500",
        "n=50",
        "n=1e6 qber=0 method=tight"
      })
  void termsAddUpToTheKey(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    Figure figure = figure(QubitFigures.FORMULA, Scenario.of(QubitSchema.INSTANCE, parameters));
    ToDoubleFunction<String> term = id -> figure.find(id).orElseThrow().points().get(0).y();
    double sum =
        term.applyAsDouble("n") * (term.applyAsDouble("entropy") + term.applyAsDouble("penalty"))
            - term.applyAsDouble("error_correction")
            - term.applyAsDouble("verification")
            - term.applyAsDouble("privacy_amplification")
            + 2;
    assertThat(sum).isCloseTo(Keyrate.rate(parameters).keyBalance(), within(1e-4));
    assertThat(term.applyAsDouble("penalty")).isNotNegative();
    assertThat(figure.formula().stream().flatMap(one -> one.bars().stream()))
        .containsExactlyInAnyOrderElementsOf(
            figure(QubitFigures.BUDGET, Scenario.of(QubitSchema.INSTANCE, parameters))
                .series()
                .stream()
                .map(Series::id)
                .toList());
  }

  /** The costs are 1.1·n·0.8·h(0.025), and h(0.025) = 0.16866093149667021. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n=1e6|148,421",
        "n=10005|1,484",
        "n=1e15|1.48421×10¹⁴",
        "n=49 ec_bits=1|1",
        "n=1e4 ec_bits=1500|1,500"
      })
  void errorCorrectionIsShownAsTheBitsThatMayBeSent(String settings, String bits) {
    Scenario scenario =
        Scenario.of(QubitSchema.INSTANCE, Keyrate.parameters("gamma=0.2 " + settings));
    assertThat(figure(QubitFigures.FORMULA, scenario).formula())
        .contains(new Term("λ_{EC}", bits, "error correction", List.of("error_correction")));
  }

  @Test
  void lineGivesWhatAFigureDependsOnAndNoMore() {
    assertThat(line(QubitFigures.KEYRATE, "protocol=six-state qber=6% epsilon=1e-6"))
        .contains("Six-state", "Petz", "many tangents", "m = 100", "T = 0.06", "ε = 10⁻⁶")
        .doesNotContain("fit", "grid");
    assertThat(line(QubitFigures.GAP, "method=tight"))
        .contains("tight", "unrefereed")
        .doesNotContain("m = ", "aborts");
    assertThat(line(QubitFigures.TOLERANCE, "honest_qber=3%"))
        .contains("e = 0.03", "tight")
        .doesNotContain("T = ");
    assertThat(line(PaperFigures.ALL.get(6).kind(), "protocol=bb84"))
        .contains("Six-state")
        .doesNotContain("BB84", "n = 10⁵", "fit");
    assertThat(line(QubitFigures.TOLERANCE, "")).contains("e = 0.02");
  }

  @Test
  void pinsAreNamedByWhatDiffers() {
    Parameters now = Subjects.START.values(QubitSchema.INSTANCE);
    Scenario scenario =
        Scenarios.of(
            now.at(0.1, 0.01),
            List.of(
                now.at(0.1, 0.01).with(Parameter.QBER, 0.06),
                now.as(Protocol.SIX_STATE),
                now.at(0.1, 0.01)),
            List.of());
    assertThat(QubitFigureRules.INSTANCE.pinNames(scenario))
        .containsExactly(
            "pin 1: T = 0.06", "pin 2: Six-state, best γ, best Δα", "pin 3: no difference here");
  }
}
