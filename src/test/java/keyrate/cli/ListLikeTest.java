package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import keyrate.Keyrate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number that could be a list is never read as one value in silence. */
class ListLikeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link|--distance|10,20|10.2",
        "link|--distance|100,200|",
        "link|--distance|10,20 km|10.2 km",
        "link|--loss|10,15|10.15",
        "link|--dark-count|100,500Hz|",
        "rate|--n|100,200|100200",
        "rate|--n|100 200|100200",
        "rate --n 1e4|--qber|1,2%|1.2%",
        "rate --n 1e4|--tangents|2,100|2100",
        "plan --honest-qber 2%|--key-bits|128,256|128256",
        "figure gap --out -|--ec-efficiency|1,2|1.2",
        "figure gap --out -|--scale|1,2|1.2",
        "simulate --n 10 --format csv|--runs|1,100|1100"
      })
  void readingIsNamedOnce(String command, String option, String typed, String reading) {
    Run run = Run.piped("", command, option, typed);
    if (reading == null) {
      run.refused(2, "could mean");
    } else {
      assertThat(run.err())
          .containsOnlyOnce(
              '"' + typed + "\" is read as the one value " + reading + ", not as a list");
      assertThat(run.status()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate --n 1,000,000",
        "rate --n 1e4 --qber 0,025",
        "rate --n 1e4 --gamma 0,1",
        "rate --n 1e4 --points 0.02,0.04",
        "optimize --n 100,200"
      })
  void whatCannotBeMisreadGetsNoNotice(String line) {
    Run.of(line).clean();
  }

  @Test
  void scenarioAndProgramAreToldToo() {
    assertThat(
            Run.piped("{\"format\": 1, \"link\": {\"distance\": \"10,20\"}}", "link --scenario -")
                .err())
        .contains("one value 10.2");
    assertThat(Keyrate.link("distance=10,20").notices())
        .singleElement()
        .asString()
        .contains("one value 10.2");
  }
}
