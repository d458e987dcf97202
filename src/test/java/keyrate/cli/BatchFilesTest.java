package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches as real tools write them. In the tables, ⏎ ends a line and → is a tab. */
class BatchFilesTest {
  private static Run batch(String text, Object... options) {
    return Run.piped(text.replace('⏎', '\n').replace('→', '\t'), "batch -", options);
  }

  private static Run sample(String name) {
    return Run.of("batch", "src/test/resources/as-saved/batch-" + name + ".csv");
  }

  @ParameterizedTest
  @CsvSource({"percent-header,119469", "units-row,80906", "wrapped-header,82895"})
  void unitIsRead(String name, String bits) {
    assertThat(sample(name).clean().row()).containsEntry("key_length", bits);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,qber in percent⏎200000,0.4",
        "n,QBER / %⏎200000,0.4",
        "n,qber_pct⏎200000,0.4",
        "n,qberPercent⏎200000,0.4",
        "n,qber [‰]⏎200000,4",
        "n,qber (ppm)⏎200000,4000",
        "n,qber (×10^-3)⏎200000,4",
        "n,qber (fraction)⏎200000,0.004",
        "n (millions),qber⏎0.2,0.004",
        "n (thousands of rounds),qber⏎200,0.004",
        "n [1e5],qber (%)⏎2,0.4%",
        "Rounds n,Error threshold T⏎\"200,000\",0.004",
        "n,qber⏎,%⏎200000,0.4",
        "n,qber⏎1,[percent]⏎200000,0.4",
        "n,qber (%)⏎-,%⏎200000,0.4",
        "n,qber⏎# rounds,%⏎200000,0.4",
        "\"n⏎(rounds)\",\"QBER⏎in⏎percent\"⏎200000,0.4",
        "n qber⏎200000 0.004",
        "     n   qber (%)⏎------   --------⏎200000        0.4",
        "n qber (%)⏎2e5 0.4",
        "# n qber⏎2.0e+05,4.0e-03",
        "# n,qber⏎2.0e+05 4.0e-03",
        "n→→qber⏎200000→0.004",
        "n qber⏎rounds %⏎200000 0.4",
        "| n | qber |⏎|---|---|⏎| 200000 | 0.004 |",
        "n,qber,gamma,ec_bits⏎200000,0.004,NA,NaN",
        "n,qber⏎199999.99999999997,0.004",
        "n,qber⏎n,qber⏎200000,0.004",
        "N,Error rate (%)⏎200000,0.4",
        "```csv⏎n,qber⏎200000,0.004⏎```",
        "```⏎n qber⏎200000 0.004⏎```"
      })
  void everyFormGivesTheSameRun(String text) {
    assertThat(batch(text).clean().out()).isEqualTo(batch("n,qber⏎200000,0.004").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n;qber⏎k;%⏎total;measured⏎200;0,4|total, measured",
        "\"n\" \"qber\"⏎\"1\" 2e+05 0.004|column 1",
        "\"n\"→\"qber\"⏎\"7\"→2e+05→0.004|column 1",
        "       n  qber⏎1 200000 0.004|column 1",
        "Sweep of n and qber⏎n qber⏎2.*^5 4.0D-03|Sweep of n and qber",
        "n→qber⏎block→measured⏎→%⏎200000→0.4|block, measured",
        "       n   qber⏎   <dbl>  <dbl>⏎1 200000  0.004|column 1"
      })
  void formWithMoreInItGivesTheSameRunAndNamesTheRest(String form) {
    String[] parts = form.split("\\|", -1);
    assertThat(batch(parts[0]).cleanButFor(parts[1]).out())
        .isEqualTo(batch("n,qber⏎200000,0.004").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qber (dB)",
        "qbre",
        "QBER___",
        "eps_sec",
        "measured QBER",
        "honest_qber",
        "log10 qber",
        "gama",
        "ec_eff",
        "tangent count",
        "alpha0",
        "epsilom"
      })
  void lookalikeRefusesTheFile(String title) {
    Run run = batch("n," + title + "⏎1e5,0.08");
    run.refused(2, title, "looks meant for", "--columns");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "note",
        "name",
        "run",
        "id",
        "round",
        "research group",
        "loss (dB)",
        "lower bound",
        "temperature"
      })
  void otherColumnIsCarriedAndTheDefaultsAreNamed(String title) {
    Run run = batch("n," + title + "⏎1e5,0.08");
    assertThat(run.row()).containsEntry(title, "0.08");
    assertThat(run.err()).hasLineCount(1).contains(title, "qber 0.025");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n  qber⏎", "# n qber⏎"})
  void rowsAboveARepeatedHeaderAreKept(String header) {
    assertThat(batch(header + "1e4  0.01⏎" + header + "1e5  0.03").clean().rows())
        .extracting(row -> row.get("qber"))
        .containsExactly("0.01", "0.03");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,qber⏎1e4,0.01⏎⏎n,qber,epsilon⏎1e4,0.3,1e-9",
        "n,qber⏎1e4,0.01⏎n,qber (%)⏎1e4,0.3",
        "n qber⏎1e4 0.01⏎qber n⏎0.3 1e4",
        "# n qber⏎1e4 0.01⏎# n gamma⏎1e4 0.3"
      })
  void anotherTableEndsTheBatch(String text) {
    Run run = batch(text);
    run.refused(2, "another table");
    assertThat(run.row()).containsEntry("qber", "0.01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"qber,0.08", "# qber = 0.08", "Run 7, QBER (%): 8"})
  void valueInANoteIsNotPassedOverInSilence(String note) {
    assertThat(batch(note + "⏎n⏎1e6").err()).contains("not read: \"" + note, "qber 0.025");
  }

  @Test
  void columnsCanBeChosenOrLeftOut() {
    assertThat(batch("size,QBER est. (%)⏎1e6,8", "--columns", "n=size,qber=2").clean().row())
        .containsEntry("key_length", "119469");
    assertThat(batch("1e6,0.08", "--columns", "n=1,qber=2").clean().row())
        .containsEntry("key_length", "119469");
    assertThat(batch("n,honest_qber⏎1e6,0.08", "--columns", "qber=").row())
        .containsEntry("qber", "0.025");
    batch("n⏎1e6", "--columns", "qber=noise").refused(2, "no column \"noise\"", "\"n\"");
    batch("n⏎1e6", "--columns", "noise").refused(2, "pairs");
    batch("n,qber⏎rounds,dB⏎1e6,0.1").refused(2, "unit \"dB\"");
  }

  @Test
  void fractionalRoundsGoDownWithOneNotice() {
    Run run = sample("logspace");
    assertThat(run.rows())
        .extracting(row -> row.get("n"))
        .containsExactly("1000", "3162", "100000");
    assertThat(run.err()).hasLineCount(1).contains("rounded down");
    assertThat(batch("n,qber⏎12.500,0.01").clean().row()).containsEntry("n", "12500");
    assertThat(batch("n,qber⏎200.000,0.01").row().get("error")).contains("200 or 200000");
    assertThat(batch("n;qber⏎200.000;0,01").clean().row()).containsEntry("n", "200000");
    assertThat(batch("n⏎200.000⏎316.228⏎3162.278").rows())
        .extracting(row -> row.get("n"))
        .containsExactly("200", "316", "3162");
  }

  @Test
  void gapInAlignedColumnsShiftsNothing() {
    Run run =
        batch(
            "     n  gamma   qber⏎100000    0.1   0.01⏎100000          0.02⏎100000 0.03 0.1 5⏎1e5"
                + " 0.3");
    assertThat(run.rows().get(1)).containsEntry("qber", "0.02");
    assertThat(run.rows().get(2).get("error")).contains("row 4", "line up");
    assertThat(run.rows().get(3).get("rate")).isEmpty();
  }

  @Test
  void labelsFollowOurColumnsAndStayText() {
    assertThat(sample("labels").rows())
        .extracting(row -> row.get("series"))
        .containsExactly("low", "low", "high", "high");
    Run run = batch("=x,n,Rate,note,note,loss,test_rounds⏎=1+1,1e5,0.9,@a,b,-3.5,7⏎-2+3,bad,,,,,");
    assertThat(run.out().lines().findFirst().orElseThrow())
        .endsWith(
            "min_generation_rounds,error,advice,rests_on,correctable_qber,'=x,note,note"
                + " 2,loss,test_rounds");
    assertThat(run.rows().get(0))
        .containsEntry("'=x", "'=1+1")
        .containsEntry("note", "'@a")
        .containsEntry("loss", "-3.5")
        .containsEntry("test_rounds", run.rows().get(0).get("gamma"));
    assertThat(run.rows().get(1)).containsEntry("'=x", "'-2+3");
    assertThat(batch(run.out()).out().lines().limit(2))
        .isEqualTo(run.out().lines().limit(2).toList());
    assertThat(batch("n→qber⏎lab A→1e5→0.01").row())
        .containsEntry("column 1", "lab A")
        .containsEntry("qber", "0.01");
  }

  @Test
  void emptyCellsAndIdleOptionsAreNamed() {
    assertThat(batch("n,qber⏎1e5,⏎1e5,0.01", "--n", "1e4").err().lines())
        .containsExactly(
            "empty cells took their defaults: qber 0.025 in 1 row",
            "ignored --n: each row has its own value, or does not depend on it");
  }

  @Test
  void columnsNamedAfterEarlierLabelsAreStillRead() {
    assertThat(
            Run.piped("n,Test share  γ,Order offset,Extra aborts\n1e5,0.07,0.009,0.02\n", "batch -")
                .clean()
                .row())
        .containsEntry("gamma", "0.07")
        .containsEntry("delta_alpha", "0.009")
        .containsEntry("eps_perp", "0.02");
    assertThat(Run.piped("Signal share,Decoy share,Key-basis share\n0.8,0.1,0.9\n", "link -").row())
        .containsEntry("p_signal", "0.8")
        .containsEntry("p_decoy", "0.1")
        .containsEntry("p_key_basis", "0.9");
  }
}
