package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader uses each column and each line above the header, or names it once. */
class WholeFileTest {
  private static Run run(String command, String table) {
    return Run.piped(table.replace('⏎', '\n'), command + " -");
  }

  private static Stream<Arguments> readers() {
    return Stream.of(
        Arguments.of("batch", "n,qber⏎1e5,0.02⏎1e6,0.02"),
        Arguments.of("link", "distance,pulses⏎20,1e9⏎30,1e9"),
        Arguments.of("figure gap --out - --overlay", "n,rate⏎1e5,0.2⏎1e6,0.3"),
        Arguments.of("link --loss-profile", "time (s),loss⏎0,10⏎1,11"),
        Arguments.of(
            "link --scenario src/test/resources/as-saved/counts-plan.json --ec-bits 900000"
                + " --counts",
            "intensity,key,pass,fail⏎signal,9573000,117000,1190⏎decoy,210600,2573,27⏎vacuum,32,0,0"));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void whatIsNotReadIsNamedOnce(String command, String table) {
    List<String> lines = List.of(table.split("⏎", -1));
    String cluttered =
        "Monday's data⏎# lamp off⏎\"Laser (Hz)\",\"2000000\"⏎⏎"
            + (",humidity," + lines.get(0) + ",operator")
            + lines.stream()
                .skip(1)
                .map(line -> "⏎7.5,40," + line + ",Ann")
                .collect(Collectors.joining())
            + "⏎# times are in ms";
    Run run = run(command, cluttered);

    assertThat(run.status()).as(run.err()).isZero();
    for (String part :
        List.of(
            "Monday's data",
            "lamp off",
            "times are in ms",
            "Laser (Hz), 2000000",
            "columns 1, ",
            "\"humidity\"",
            "\"operator\"")) {
      assertThat(run.err()).containsOnlyOnce(part);
    }
    assertThat(run(command, "sep=,⏎⏎" + table).err()).doesNotContain("not read");
  }

  @Test
  void columnWithARemarkOfItsOwnIsNotNamedAgain() {
    assertThat(run("link", "distance,P_vacuum,QBER,e_d⏎20,0.1,0.02,0.01").err())
        .containsOnlyOnce("\"P_vacuum\"")
        .containsOnlyOnce("\"QBER\"");
  }

  @ParameterizedTest
  @CsvSource({"link,fiber_length,20", "batch,n,1e5"})
  void usersOwnRateIsCopied(String command, String title, String value) {
    Run run = run(command, title + ",key_rate,Key rate (%),label⏎" + value + ",0.0123,1.23,A");
    assertThat(run.out().lines().findFirst().orElseThrow())
        .endsWith(",label,key_rate,Key rate (%)");
    assertThat(run.row()).containsEntry("key_rate", "0.0123");
    assertThat(run.err()).contains("\"key_rate\"", "copied to the output");
  }

  @Test
  void unitsAboveTheHeaderAreRead() {
    assertThat(
            run(
                    "link --format csv --clock 100MHz --loss-profile",
                    "ms,dB⏎time,loss⏎0,30⏎10000,28⏎20000,30")
                .clean()
                .row())
        .containsEntry("key_length", "67247");
    assertThat(run("batch", "millions,%⏎n,qber⏎1,2").clean().row())
        .containsEntry("n", "1000000")
        .containsEntry("qber", "0.02");
  }

  @Test
  void lineThatNamesTheCurvesIsRead() {
    assertThat(
            run("figure keyrate --out - --overlay", "A,,B,⏎n,rate,n,rate⏎1e4,0.1,1e5,0.2")
                .clean()
                .out())
        .contains("A,10000,0.1", "B,100000,0.2");
    assertThat(
            run(
                    "figure distance --out - --overlay",
                    "Source rate (Hz),2000000⏎distance,rate A,rate B⏎10,0.1,0.2")
                .err())
        .contains("not read: \"Source rate (Hz), 2000000\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/s", "/s", "s^-1"})
  void keyRateForEachSecondIsInBits(String unit) {
    assertThat(
            run(
                    "figure distance --out - --overlay",
                    "Distance (Km), Key rate (" + unit + ")⏎20,52000⏎60,7100")
                .out())
        .contains("overlay,20,5.2e-5", "overlay,60,7.1e-6");
  }

  @Test
  void overlayIsToldWhatItsRowsLack() {
    String figure = "figure distance --out - --overlay";
    run(figure, "distance,rate⏎,0.1").refused(2, "no row with a value for distance");
    run(figure, "distance,rate⏎20,NA").refused(2, "no row with a rate");
    run(figure, "distance,rate⏎20,⏎,0.1").refused(2, "both its distance and its rate");
  }
}
