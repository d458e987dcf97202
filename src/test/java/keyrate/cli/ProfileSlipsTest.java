package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import keyrate.Keyrate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary slips in a loss profile never add key in silence. In the tables, ⏎ ends a line. */
class ProfileSlipsTest {
  private static final String CLEAN = "time (s),loss (dB)⏎0,30⏎10,28⏎20,30";
  private static final String KEY = "67247";

  private static Run link(String table, Object... options) {
    return Run.piped(
        table.replace('⏎', '\n'), "link --format csv --clock 100MHz --loss-profile -", options);
  }

  @Test
  void resultSaysWhatWasUnderstood() {
    String summary = "3 rows over 30 s, with a loss from 28 dB to 30 dB";
    Run run = link(CLEAN).clean();
    assertThat(run.row())
        .containsEntry("key_length", KEY)
        .containsEntry("profile_summary", summary);
    assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("key_spread,profile_summary");
    assertThat(Run.piped(CLEAN.replace('⏎', '\n'), "link --loss-profile -").out())
        .contains(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,loss⏎0,30 dB⏎10,28dB⏎20,30 dB",
        "time,loss⏎0 min,30⏎10 s,28⏎20000 ms,30",
        "time (hh:mm:ss),loss⏎12:00:00,30⏎12:00:10,28⏎12:00:20,30",
        "Time [YYYY-MM-DD HH:MM:SS],loss⏎2026-01-01 12:00:00,30⏎2026-01-01 12:00:10,28⏎2026-01-01"
            + " 12:00:20,30",
        "date,time,loss⏎2026-01-01,23:59:50,30⏎,00:00:00,28⏎,00:00:10,30",
        "time,loss⏎hh:mm:ss,dB⏎12:00:00,30⏎12:00:10,28⏎12:00:20,30",
        "day,time,loss⏎2026-01-01,23:59:50,30⏎2026-01-02,00:00:00,28⏎,00:00:10,30"
      })
  void otherSpellingGivesTheSameKey(String table) {
    assertThat(link(table).clean().row()).containsEntry("key_length", KEY);
  }

  @Test
  void twoNightsAreKeptApart() {
    String nights =
        "date,time,loss⏎A,12:00:00,30⏎A,12:00:10,28⏎A,12:00:20,30⏎B,12:00:05,30⏎B,12:00:15,28⏎B,12:00:25,30";
    assertThat(link(nights.replace("A", "2026-01-01").replace("B", "2026-01-02")).row())
        .containsEntry("key_length", "154699");
    link(nights.replace("A", "1.1.26").replace("B", "2.1.26"))
        .refused(2, "row 5", "\"date\" changes");
    // Passes at other hours need no date.
    assertThat(link(nights.replace("B,12", "B,11")).row()).containsEntry("key_length", "154699");
  }

  @ParameterizedTest
  @ValueSource(strings = {"attenuation", "atten", "path (dB)", "Dämpfung"})
  void efficiencyBesideAnotherLossIsAskedAbout(String title) {
    String table = "time (s)," + title + ",efficiency⏎0,30,0.5⏎10,28,0.51⏎20,30,0.5";
    link(table).refused(2, "which column is the loss", title, "--columns \"loss=2\"");
    assertThat(link(table, "--columns", "loss=2").cleanButFor("efficiency").row())
        .containsEntry("key_length", KEY);
  }

  @ParameterizedTest
  @CsvSource({
    "dark_count,dark_count",
    "Dark count (Hz),dark_count",
    "extra loss,extra_loss",
    "QBER (%),qber",
    "clock,clock"
  })
  void columnThatIsASettingStopsIt(String title, String key) {
    String table = "time,loss," + title + "⏎0,30,3⏎10,28,3⏎20,30,3";
    link(table).refused(2, '"' + title + '"', "--columns \"" + key + "=\"");
    assertThat(link(table, "--columns", key + "=").cleanButFor(title).row())
        .containsEntry("key_length", KEY);
    link(table, "--columns", key + "=3").refused(2, "columns must be pairs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t_seconds,loss_db,qber_mean⏎0,26,0.13⏎10,23,0.12|\"qber_mean\" is not read",
        CLEAN + "⏎30,0|row 5 has a loss of only 0 dB",
        CLEAN + "⏎30,0⏎40,0⏎50,0⏎60,0|row 5 has a loss of only 0 dB, and 3 more",
        "time,loss⏎0,30⏎10,2.8⏎20,30|row 3 has a loss of only 2.8 dB",
        "time,loss⏎0,30⏎10,28⏎20,3⏎30,2.8⏎40,3|row 5 has a loss of only 2.8 dB, and 2 more",
        "time (s),loss⏎0,30⏎10,28⏎6000,30|step of 5990 s before row 4 counts",
        CLEAN + "⏎6000,30|1 gap in its times, of 5980 s before row 5",
        "datetime,loss⏎46023.5,30⏎46023.500115741,28⏎46023.500231481,30|usual step 0.00011574 s",
        "time,loss⏎0,30⏎10000,28⏎20000,30|usual step 10000 s",
        CLEAN + "⏎5,30⏎15,28|goes back in row 5",
        "Time (s),Link Efficiency⏎10,0.0019⏎0,0.002|set the detector efficiency to 1"
      })
  void likelySlipGetsOneNotice(String table, String notice) {
    Run run = link(table);
    assertThat(run.err().lines()).singleElement().asString().contains(notice);
    assertThat(run.status()).isZero();
  }

  @Test
  void twoNamesForTheTransmittanceAreOneQuestion() {
    Run run = link("time (s),efficiency,transmission⏎0,0.5,0.001⏎10,0.5,0.002");
    run.refused(2, "two columns for transmittance");
    assertThat(run.err()).doesNotContain("questions");
  }

  @Test
  void tableWithItsOwnDetectorsGetsNoNoticeOnTheDefaultOnes() {
    String profile = "src/test/resources/as-saved/profile-efficiency.csv";
    assertThat(Run.piped("detector_efficiency\n1", "link - --loss-profile", profile).err())
        .doesNotContain("on top");
    assertThat(Run.piped("extra_loss\n1", "link - --loss-profile", profile).err())
        .contains("0.2 comes on top");
  }

  @Test
  void dateInAnotherSpellingIsToldTheOneThatWorks() {
    link("time,loss⏎01.01.2026 12:00:00,30⏎01.01.2026 12:00:10,28")
        .refused(2, "row 2", "2026-01-31 12:00:05");
  }

  @Test
  void programIsToldTheSame(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.csv"), "time,efficiency,range (km)\n0,0.002,500\n10,0.001,600");
    assertThat(Keyrate.link("loss_profile=" + file).notices())
        .satisfiesExactly(
            first -> assertThat(first).contains("\"range (km)\" is not read"),
            second -> assertThat(second).contains("detector efficiency"));
    assertThat(Keyrate.link("detector_efficiency=1 loss_profile=" + file).notices()).hasSize(1);
  }
}
