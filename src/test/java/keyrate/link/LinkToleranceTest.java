package keyrate.link;

import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.search.Work;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinkToleranceTest {
  @Property(tries = 3000, seed = "81")
  void gapCloses(@ForAll Random random) {
    Link link = Links.inexact(Links.held(random), random);
    assertThat(LinkResult.expected(link).converged()).as("%s", link).isTrue();
  }

  @Test
  void settingsAreSearchedWithTheToleranceInForce() {
    LinkResult exact = LinkSearch.best(Link.DEFAULTS, Work.onThisThread());
    double rate =
        LinkSearch.best(Link.DEFAULTS.with(INTENSITY_TOLERANCE, 0.05), Work.onThisThread()).rate();
    assertThat(rate).isBetween(3.25e-3, exact.rate());
    assertThat(LinkResult.expected(exact.link().with(INTENSITY_TOLERANCE, 0.05)).rate())
        .isLessThan(rate);
    assertThat(LinkResult.expected(exact.link().with(INTENSITY_TOLERANCE, 1e-9)).rate())
        .isCloseTo(exact.rate(), withinPercentage(1e-5));
  }

  @Test
  void unequalBasesCountAsTheirProducts() {
    Link link = LinkSearch.best(Link.DEFAULTS, Work.onThisThread()).link();
    LinkResult result =
        LinkResult.expected(link.with(Map.of(P_KEY_BASIS, 0.9, P_KEY_BASIS_BOB, 0.5)));
    assertThat(result.counts().keyClicks() / result.counts().total())
        .isCloseTo(0.45 / (0.45 + 0.05), within(1e-12));
    assertThat(
            LinkResult.expected(link.with(Map.of(P_KEY_BASIS, 0.5, P_KEY_BASIS_BOB, 0.9)))
                .keyLength())
        .isPositive()
        .isEqualTo(result.keyLength());
  }
}
