package keyrate.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000000",
        "1e6",
        "1E+06",
        "1.0e6",
        "1,0E+06",
        "1.000E+06",
        "1000000.0",
        "1000000,00",
        "10^6",
        "10**6",
        "10⁶",
        "1×10⁶",
        "1 x 10^6",
        "1,000,000",
        "1.000.000",
        "1 000 000",
        "1\u00a0000\u202f000",
        "1'000'000",
        "1_000_000",
        "10,00,000",
        "1,000,000.00",
        "1.000.000,00",
        " +1000000 "
      })
  void readsAMillion(String typed) {
    assertThat(Values.parse(Parameter.N, typed)).isEqualTo(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.025",
        ".025",
        ",025",
        "0,025",
        "2.5%",
        "2,5 %",
        "2.500%",
        "2.5e-2",
        "2,5E−02",
        "2.5×10⁻²",
        "0.025 000"
      })
  void readsAThreshold(String typed) {
    assertThat(Values.parse(Parameter.QBER, typed)).isEqualTo(0.025);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "e6",
        "1e",
        "1e6f",
        "0x100",
        "1,00,0",
        "10 00",
        "210^3",
        "1e99999",
        "Infinity",
        "--100",
        "1.000,000.0",
        "100.5",
        "1000000000000001"
      })
  void refusesWhatIsNoAllowedCount(String typed) {
    assertThatThrownBy(() -> Values.parse(Parameter.N, typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("10 to 1e15");
  }

  @Test
  void onlyTwoAllowedReadingsAreAmbiguous() {
    assertThat(Values.parse(Parameter.N, "1,000")).isEqualTo(1000);
    assertThat(Values.parse(Parameter.N, "12.345")).isEqualTo(12_345);
    assertThat(Values.parse(Parameter.EC_EFFICIENCY, "1,100")).isEqualTo(1.1);
    assertThatThrownBy(() -> Values.parse(Parameter.TANGENTS, "2.000"))
        .hasMessageContaining("2 or 2000");
  }

  @Test
  void alphaLosesNoDigit() {
    assertThat(
            QubitSchema.INSTANCE
                .readTyped(Parameters.DEFAULTS, Map.of("alpha", "1.000000000001234567"))
                .get(Parameter.DELTA_ALPHA))
        .isEqualTo(1.234567e-12);
  }

  @Test
  void commaSeparatesInAListOptionButMayBeADecimalMarkInACell() {
    assertThat(
            QubitSchema.INSTANCE
                .readTyped(Parameters.DEFAULTS, Map.of("points", "0.1, 2%,0.3"))
                .get(Parameter.POINTS)
                .values())
        .containsExactly(0.02, 0.1, 0.3);
    assertThatThrownBy(
            () -> QubitSchema.INSTANCE.readTyped(Parameters.DEFAULTS, Map.of("points", "0,1")))
        .isInstanceOf(BadInputException.class);
    for (String cell : List.of("0,1 0,2", "0,1;0,2", "0.1,0.2", "0.1, 0.2")) {
      assertThat(Values.parse(Parameter.POINTS, cell).values()).containsExactly(0.1, 0.2);
    }
  }
}
