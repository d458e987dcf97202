package keyrate.link;

import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import keyrate.ReferenceTable;
import keyrate.Tables;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.link.search.StandardAnalysis;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkReferenceTest {

  @ParameterizedTest
  @ReferenceTable("link-rates.csv")
  void rateAtGivenSettings(Map<String, String> row) {
    LinkResult result = LinkResult.expected(Links.of(row));
    double clicks = Tables.number(row, "key_clicks");
    double rate = Tables.number(row, "rate");
    assertThat(result.rate()).isBetween(rate - 1e-6 * clicks - 1e-13, rate + 1e-8 * clicks);
    assertThat(result.standardRate().isEmpty()).isEqualTo(row.get("standard_rate").isEmpty());
    result
        .standardRate()
        .ifPresent(
            standard ->
                assertThat(standard)
                    .isCloseTo(
                        Tables.number(row, "standard_rate"),
                        within(Math.max(1e-8 * clicks, 1e-9 * Math.abs(standard)))));
  }

  @ParameterizedTest
  @ReferenceTable("link-optima.csv")
  void searchFindsTheBestSettings(Map<String, String> row) {
    Link link = Links.of(row).without(LinkParameters.SETTINGS);
    assertThat(LinkSearch.best(link, Work.onThisThread()).rate())
        .isGreaterThan(0.998 * Tables.number(row, "rate"));
    if (!row.get("standard_rate").isEmpty()) {
      assertThat(Math.max(0, StandardAnalysis.best(link, Work.onThisThread()).orElseThrow()))
          .isCloseTo(Tables.number(row, "standard_rate"), withinPercentage(0.2));
    }
  }

  @Test
  void searchFindsTheHigherOfTwoPeaks() {
    Link link =
        Links.of(
            Map.of(
                "pulses",
                "1e15",
                "distance",
                "21",
                "detector_efficiency",
                "0.28",
                "dark_count",
                "4e-8",
                "misalignment",
                "0.0022",
                "epsilon",
                "0.06"));
    assertThat(LinkSearch.best(link, Work.onThisThread()).rate())
        .isGreaterThan(
            0.9999
                * LinkSearch.best(link.with(LinkParameters.DECOY, 0.01), Work.onThisThread())
                    .rate());
  }

  @ParameterizedTest
  @ReferenceTable("link-tolerances.csv")
  void rateWithATolerance(Map<String, String> row) {
    LinkResult result = LinkResult.expected(Links.of(row));
    assertThat(result.rate())
        .isCloseTo(Tables.number(row, "rate"), within(1e-4 * Tables.number(row, "key_clicks")));
    assertThat(result.converged()).isTrue();
  }

  /** The best settings that the conic solver of Navarro et al. found (arXiv:2511.10584). */
  @ParameterizedTest
  @CsvSource({"1e5,0.772,0.0291", "1e7,0.937,6.62e-4", "1e9,0.982,2.00e-5"})
  void searchAgreesWithAnOutsideSolver(String pulses, double keyBasis, double deltaAlpha) {
    Link link =
        LinkSchema.INSTANCE.readPairs(
            Link.DEFAULTS,
            "source=single-photon distance=0 detector_efficiency=1 dark_count=0 misalignment=0.015"
                + " ec_efficiency=1.16 epsilon=1e-79 pulses="
                + pulses);
    Link best = LinkSearch.best(link, Work.onThisThread()).link();
    assertThat(best.get(P_KEY_BASIS)).isCloseTo(keyBasis, within(0.001));
    assertThat(best.get(Parameter.DELTA_ALPHA)).isCloseTo(deltaAlpha, withinPercentage(1));
  }
}
