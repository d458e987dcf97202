package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No column is understood by a guess. In the tables, ⏎ ends a line. */
class ColumnMeaningTest {
  private static final String SAMPLES = "src/test/resources/as-saved/";

  private static Run run(String command, String table, Object... options) {
    return Run.piped(table.replace('⏎', '\n'), command + " -", options);
  }

  @ParameterizedTest
  @CsvSource({
    "probabilities,9529351",
    "symbols,2950686",
    "loss-per-km,551654",
    "distance-and-loss,3677804",
    "radians,5737125",
    "dark-hertz,3689513"
  })
  void labsOwnNamesGiveTheRightKey(String sample, String bits) {
    assertThat(Run.of("link", SAMPLES + "link-" + sample + ".csv").clean().row())
        .containsEntry("key_length", bits);
  }

  @Test
  void doubtfulColumnIsNeverPassedOverInSilence() {
    assertThat(Run.of("link --columns extra_loss=1", SAMPLES + "link-loss-only.csv").err())
        .contains("on top", "distance 50");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link|distance,Loss (dB/km)|extra_loss=2|dB/km",
        "link|distance,loss_dB_per_km|extra_loss=2|dB_per_km",
        "link|distance,signal_probability|signal=2|probability",
        "link|distance,signal (%)|signal=2|%",
        "link|pulses,span (furlongs)|distance=2|furlongs",
        "link|distance,loss (1/km)|attenuation=2|1/km",
        "link|distance,clock (10^6 Hz)|clock=2|10^6 Hz",
        "link|distance,P_vacuum|vacuum=2|probability",
        "link|distance,misalignment angle|misalignment=2|angle",
        "link|pulses,distance (1000 km)|distance=2|1000 km",
        "link|pulses,distance_nmi|distance=2|nmi",
        "batch|n,noise (dB)|qber=2|dB",
        "batch|t [s],qber|n=1|s",
        "link|distance,tilt (Hz)|misalignment=2|Hz",
        "link|distance,noise (rad)|dark_count=2|rad",
        "figure distance --out - --overlay|distance,rate (MB/s)|rate=2|MB/s",
        "figure keyrate --out - --overlay|n,rate (Mbps)|rate=2|Mbps",
        "figure pulses --out - --overlay|Loss (dB),rate|pulses=1|dB"
      })
  void unitOfAnotherDimensionIsRefusedEvenIfChosen(
      String command, String header, String columns, String unit) {
    run(command, header + "⏎10000,0.003", "--columns", columns).refused(2, "unit \"" + unit + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L⏎20|distance|20",
        "Fibre length (m)⏎20000|distance|20",
        "distance_m⏎20000|distance|20",
        "distance,length⏎20,7|distance|20",
        "Length (km)⏎20|distance|20",
        "L,distance (km)⏎7,20|distance|20",
        "clock_THz⏎0.001|clock|1e9",
        "E_d⏎0.02|misalignment|0.02",
        "signal_prob⏎0.8|p_signal|0.8",
        "N (millions)⏎20|pulses|20000000",
        "DCR⏎1e-7|dark_count|1e-7",
        "eta_d (%)⏎60|detector_efficiency|0.6",
        "µ⏎0.5|signal|0.5",
        "alpha (dB/km)⏎0.17|attenuation|0.17",
        "rep rate [GHz]⏎2.5|clock|2.5e9",
        "Signal probability (%)⏎80|p_signal|0.8",
        "Channel loss [dB]⏎7|distance|35",
        "attenuation (dB)⏎7|distance|35",
        "Transmittance (%)⏎1|loss|20",
        "distance,loss⏎0,4|distance|20",
        "distance,loss⏎20,7|attenuation|0.35",
        "loss,attenuation⏎7,0.35|distance|20",
        "L,Loss⏎km,dB/km⏎20,0.35|loss|7",
        "L,alpha⏎km,dB/km⏎20,0.35|loss|7",
        "L,Loss⏎km,dB⏎20,7|attenuation|0.35",
        "DCR (s^-1)⏎100|dark_count|1e-7",
        "Dark counts (kcps),clock⏎2,1e8|dark_count|2e-5",
        "dark_count_hz⏎100|dark_count|1e-7",
        "L,dark count⏎km,Hz⏎20,100|dark_count|1e-7",
        "dark_count⏎100 Hz|dark_count|1e-7",
        "Misalignment angle (deg)⏎30|misalignment|0.24999999999999994",
        "L,QBER (%)⏎20,2|misalignment|0.02"
      })
  void usualNameIsReadInItsUnit(String table, String key, String value) {
    assertThat(run("link", table).row()).containsEntry(key, value).containsEntry("error", "");
  }

  @ParameterizedTest
  @CsvSource({
    "Length,256",
    "Block length,1e6",
    "Click rate,1e5",
    "Q_mu,0.003",
    "Gain (mu),0.003",
    "P_vacuum,0.1",
    "Security,0.01",
    "FEC,LDPC"
  })
  void columnOfSomethingElseIsNamedAndChangesNoKey(String title, String value) {
    Run run = run("link", "pulses," + title + "⏎1e9," + value);
    assertThat(run.row())
        .containsEntry("key_length", run("link", "pulses⏎1e9").row().get("key_length"));
    assertThat(run.err()).contains('"' + title + '"');
  }

  @Test
  void nameWithTwoMeaningsIsNotGuessed() {
    run("batch", "n,fEC⏎1e6,1.2").refused(2, "looks meant for ec_efficiency");
    run("link", "L,p_s,p_d⏎50,0.9,0.01").refused(2, "dark_count or p_decoy");
    assertThat(run("batch", "n,Error rate,error threshold⏎1e6,0.01,0.08").row())
        .containsEntry("qber", "0.08");
    assertThat(run("link", "e_d,QBER⏎0.01,0.05").err()).contains("\"QBER\" is not read");
  }

  @Test
  void symbolsKeepTheirCaseAndACellKeepsItsDimension() {
    Run run = run("link", "distance,n,l⏎20,1e7,5000");
    assertThat(run.row()).containsEntry("pulses", "1000000000");
    assertThat(run.err()).contains("\"n\" and \"l\" are not read");
    assertThat(run("link", "signal⏎70%").row().get("error")).contains("photons per pulse", "70%");
  }

  @Test
  void rowThatSumsUpIsNoData() {
    Run batch = run("batch", "n,Error rate (%)⏎1e6,8⏎Mean (1 run),8⏎**Total**,");
    assertThat(batch.status()).isZero();
    assertThat(batch.row()).containsEntry("key_length", "119469");
    assertThat(batch.err()).contains("left out 2 rows");
    assertThat(run("batch", "run,n⏎,1e6⏎Total,1e6⏎,1e5⏎Total,1e5").err())
        .contains("left out 2 rows");
    String figure = "figure keyrate --out - --overlay";
    assertThat(run(figure, "run,n,rate⏎a,1e4,0.1⏎Total,1e5,0.2").rows())
        .filteredOn(row -> row.get("series").equals("overlay"))
        .hasSize(1);
    assertThat(run(figure, "run,n,rate⏎Total,1e4,0.1⏎Total,1e5,0.2").cleanButFor("\"run\"").out())
        .contains("overlay,10000,0.1", "overlay,100000,0.2");
    assertThat(run(figure, "series,n,rate⏎total,1e4,0.1").clean().out())
        .contains("total,10000,0.1");
  }

  @Test
  void allDoubtsComeInOneMessageWhoseAnswerSettlesThem() {
    String table =
        "distance_km,source_model,gain_signal,gain_decoy,gain_vacuum⏎30,wcp,0.021,0.0044,3e-6";
    Run asked = run("link", table);
    asked.refused(2, "\"gain_signal\"", "\"gain_decoy\"", "\"gain_vacuum\"");
    String answer = asked.err().strip().replaceFirst(".*give --columns \"(.*)\"$", "$1");
    assertThat(run("link", table, "--columns", answer).row())
        .containsEntry("key_length", run("link", "distance⏎30").row().get("key_length"))
        .containsEntry("gain_signal", "0.021");
  }

  @Test
  void everyReaderAsksAboutEverythingAtOnce() {
    run("batch", "gama,qber (dB),epsilon,epsilon⏎0.1,3,1e-9,1e-8")
        .refused(2, "4 questions", "\"gama\"", "\"dB\"", "two columns for epsilon", "no column n");
    run("link --loss-profile", "when,fade⏎0,30⏎1,28")
        .refused(2, "no column time", "no column loss");
    run("figure keyrate --out - --overlay", "size,yield⏎1e4,0.1")
        .refused(2, "no column n and no column rate");
    run(
            "link --scenario " + SAMPLES + "counts-plan.json --counts",
            "a,key (thousands),c⏎1,2,3⏎4,5,6")
        .refused(2, "unit that scales", "no column intensity", "no column pass", "no column fail");
  }

  @Test
  void tableWithNoParameterIsNotAskedForOneThatIsGiven() {
    Run run =
        run("batch --n 1000", "pulse,alice_bit,alice_basis,bob_basis,bob_bit⏎0,1,x,+,0⏎1,1,+,+,0");
    run.refused(2, "no column is a parameter", "\"alice_bit\"");
    assertThat(run.err()).doesNotContain("has no column n");
  }
}
