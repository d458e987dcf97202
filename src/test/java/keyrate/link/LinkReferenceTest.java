package keyrate.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import keyrate.ReferenceTable;
import keyrate.Tables;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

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
}
