package keyrate.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import keyrate.entropy.Tangent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnCurveTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -Q^2               | -0.0625
          2^3^2 / 1000       | 0.512
          2**-2              | 0.25
          1 − 2×Q·3          | -0.5
          8/4/2 - 1 - 1      | -1
          (Q - 1)^3          | -0.421875
          4^Q * sqrt(2)      | 2
          log2(Q+0.75) + ln(exp(2)) + h(2*0.25) | 3
          α + 3*β            | 3.75
          .5e1 + 1.          | 6
          """)
  void formulaIsReadAsPeopleMeanIt(String formula, double expected) {
    assertThat(new OwnCurve("H = " + formula).curve(0.5).tangentAt(0.25).value())
        .isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              H = 1 - q                    | 1 | 9  | did you mean Q
              ⏎H = 1 - log(Q)              | 2 | 9  | log2 or ln
              H = d⏎d = 2                  | 1 | 5  | names above it
              d = 2                        | 1 | 1  | H is missing
              H = 2Q                       | 1 | 6  | is missing before
              H = (1 - Q                   | 1 | 5  | never closed
              H = 1 -                      | 1 | 8  | ends too soon
              H = 0,5                      | 1 | 6  | with a point
              H(Q) = 1                     | 1 | 1  | a name, an equals sign
              H = 1⏎H = 2                  | 2 | 1  | twice
              beta = 1                     | 1 | 1  | already has a meaning
              H = 1e999                    | 1 | 5  | 1e300
              H = sqrt(0.5 - Q)            | 1 | 5  | root
              H = sqrt((Q-0.3)^2 - 1e-16)  | 1 | 5  | Q = 0.3
          H = sqrt(1e20 + Q - 1e20 - 1) | 1 | 5  | cannot be shown to have a value
              H = 1/(Q - 0.3)              | 1 | 6  | divides by zero at Q = 0.3
              H = Q*ln(Q)                  | 1 | 7  | logarithm of zero or less at Q = 0
              H = h(2*Q)                   | 1 | 5  | outside 0 to 1
              H = exp(-1/Q)                | 1 | 11 | divides by zero
              H = 1⏎leak = ln(Q-2)         | 2 | 8  | logarithm
              H = 1⏎leak = -Q              | 2 | 1  | at least 0
              H = 1⏎Leak = 1               | 2 | 1  | did you mean leak
              H = 1⏎testcost = 1           | 2 | 1  | did you mean test_cost
              H = 1⏎K = 1 - alpha          | 2 | 1  | above 0
              H = 1⏎K = Q                  | 2 | 1  | only H and leak
              H = 1⏎to = 1/alpha           | 2 | 1  | only H and K
              H = 1⏎from = 0.6⏎to = 0.5    | 3 | 1  | no range
              H = 1⏎to = 2                 | 2 | 1  | from 0 to 1
              H = 1⏎to = 0.1⏎threshold=0.2 | 3 | 1  | range of Q
              H = 1e9                      | 1 | 1  | 1000 bits
          """)
  void errorHasItsPlaceAndItsCause(String text, int line, int column, String cause) {
    assertThatThrownBy(() -> new OwnCurve(text.replace('⏎', '\n')))
        .isInstanceOf(CurveError.class)
        .hasMessageStartingWith("line " + line + ", column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void largeTextIsRefusedAtOnce() {
    assertThatThrownBy(() -> new OwnCurve("H = 1 #" + "é".repeat(5000)))
        .hasMessageContaining("8 KB");
    assertThatThrownBy(() -> new OwnCurve("H = 1" + "\n".repeat(101)))
        .hasMessageContaining("100 lines");
    for (String[] nest : new String[][] {{"(", ")"}, {"-", ""}, {"1^", ""}, {"sqrt(", ")"}}) {
      assertThat(new OwnCurve("H = " + nest[0].repeat(64) + "1" + nest[1].repeat(64)).most())
          .isEqualTo(1);
      assertThatThrownBy(() -> new OwnCurve("H = " + nest[0].repeat(65) + "1" + nest[1].repeat(65)))
          .hasMessageContaining("64 levels");
    }
  }

  @Test
  void eachNameIsComputedOnce() {
    String doubling =
        IntStream.range(1, 99)
            .mapToObj(i -> "a%s = (a%s + a%s)/2\n".formatted(i, i - 1, i - 1))
            .collect(Collectors.joining("", "a0 = 1 - Q\n", "H = a98"));
    assertThat(new OwnCurve(doubling).lower(new Tangent(0, 1.5, -1), 0.1).drop())
        .isCloseTo(0.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 - 0.5*exp(-((Q - 0.3)/1e-9)^2) | 0.5
          1 + sqrt((Q - 0.3)^2) - 0.25     | 0.25
          1 - Q^0.01 * (1 - Q)^0           | 1
          2 - h(Q)                         | 0
          1 + sqrt(Q*Q - Q + 0.25) - 0.25  | 0.25
          1 - h((1 + sqrt(1 - 4*Q*(1-Q)))/2) | 1
          1 - h(1/2 + sqrt(Q*(1-Q)))       | 1
          """)
  void proofFindsTheLowestPointHoweverNarrow(String formula, double drop) {
    assertThat(new OwnCurve("H = " + formula).lower(new Tangent(0.5, 1, 0), 0.1).drop())
        .isBetween(drop, drop + 1e-6);
  }

  @Test
  void slipsThatWouldLengthenTheKeyAreNamed() {
    assertThat(new OwnCurve("d = 4\nH = 2 - h(Q)").caveats())
        .satisfiesExactly(
            first -> assertThat(first).contains("Line 1", "never used"),
            second -> assertThat(second).contains("leak"),
            third -> assertThat(third).contains("Shannon"));
    String bb84 = ExampleCurve.BB84.text();
    assertThat(new OwnCurve(bb84 + "to = 0.025").caveats())
        .singleElement()
        .asString()
        .contains("still falling");
    assertThat(new OwnCurve(bb84 + "from = 0.6").caveats())
        .singleElement()
        .asString()
        .contains("lower still");
    assertThat(new OwnCurve(bb84.replace("log2", "ln")).caveats())
        .singleElement()
        .asString()
        .contains("bits");
    assertThat(ExampleCurve.values()).allMatch(one -> new OwnCurve(one.text()).caveats().isEmpty());
  }

  /**
   * The limits are Cerf, Bourennane, Karlsson and Gisin's (2002), and for CHSH those of Acín et al.
   * (2007).
   */
  @ParameterizedTest
  @CsvSource({
    "QUDIT, 3, 15.95",
    "QUDIT, 4, 18.93",
    "QUDIT, 5, 20.99",
    "QUDIT, 8, 24.70",
    "CHSH, 4, 19.70"
  })
  void keyEndsAtThePublishedNoise(ExampleCurve example, int levels, double percent) {
    assertThat(100 * new OwnCurve(example.text().replace("d = 4", "d = " + levels)).tolerance(1))
        .isCloseTo(percent, within(0.005));
  }

  @Test
  void anyTextGivesACurveOrAnError() {
    Random random = new Random(30);
    String[] pieces =
        "H = Q alpha β 1 0 2.5 1e-300 1e300 ( ) + - * / ^ ** sqrt( ln( h( exp( log2( \n # to from K leak \u0000 \ud835 , ."
            .split(" ", -1);
    int curves = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text =
          new StringBuilder(List.of(ExampleCurve.values()).get(i % 5).text().replaceAll("#.*", ""));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      try {
        OwnCurve curve = new OwnCurve(text.toString());
        assertThat(curve.lower(curve.curve(0.01).tangentAt(0.2), 0.01).lowered().at(0.2))
            .as("%s", text)
            .isFinite();
        curves++;
      } catch (CurveError e) {
        assertThat(e.line()).as("%s", text).isBetween(1, 100);
      }
    }
    assertThat(curves).isGreaterThan(100);
  }

  @Test
  void endlessRunIsSureOnlyOfTheLeastEntropyUpToTheThreshold() {
    OwnCurve dented = new OwnCurve("H = 1 - Q - 0.3*exp(-((Q - 0.01)/1e-7)^2)\nleak = 0.1");
    assertThat(dented.limitRate(0.025, 1)).isBetween(0.59 - 1e-8, 0.59);
  }
}
