package keyrate.cli;

import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.VACUUM_LEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import keyrate.Keyrate;
import keyrate.ReferenceTable;
import keyrate.Tables;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.LossProfile;
import keyrate.link.figure.LinkFigureRules;
import keyrate.link.profile.ProfileFile;
import keyrate.link.search.LinkSearch;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.Scenario;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossProfileTest {
  private static final String PASS = "src/test/resources/reference/overhead-pass.csv";
  private static final String HARDWARE =
      " --clock 1e8 --detector-efficiency 1 --dark-count 5e-7 --misalignment 0.005 --ec-efficiency"
          + " 1.16";

  @TempDir Path folder;

  /** In a table, ⏎ ends a line. */
  private static Run link(String table, String options) {
    return Run.piped(table.replace('⏎', '\n'), "link --format csv --loss-profile - " + options);
  }

  @ParameterizedTest
  @ReferenceTable("overhead-pass-keys.csv")
  void passGivesItsBestKey(Map<String, String> best) {
    Map<String, String> row =
        Run.of(
                "link --format csv --extra-loss "
                    + best.get("extra_loss")
                    + HARDWARE
                    + " --loss-profile",
                PASS)
            .cleanButFor("elevation")
            .row();
    assertThat(Tables.number(row, "key_length"))
        .isCloseTo(Tables.number(best, "key_length"), withinPercentage(0.01));
    assertThat(row)
        .containsEntry("pulses", best.get("pulses"))
        .containsEntry("max_loss", best.get("max_loss"))
        .containsEntry("distance", "");
  }

  @Test
  void layoutsOfSatqumaLoadAsTheyAre() throws IOException {
    String first = Files.readString(Path.of("src/test/resources/as-saved/profile-efficiency.csv"));
    String second =
        first
            .replaceFirst(
                ".*", "# Time (s),Elevation (rad),eta_tot,eta_diff,eta_atm,eta_sys,Distance (m)")
            .replace(",,", ",0.1,0.5,0.01,5e5");
    for (String file : List.of(first, second)) {
      assertThat(
              Tables.number(
                  link(file, HARDWARE.strip()).cleanButFor("Elevation").row(), "key_length"))
          .isCloseTo(5_620_951, withinPercentage(0.001));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,loss⏎0,10⏎1,10|2",
        "time,loss⏎3,10⏎1,50⏎0,10|3",
        "time,loss⏎0,50⏎1,10⏎4,50|2",
        "time,loss⏎0,10⏎1,10⏎2,10⏎100,10⏎102,10⏎103,10|7.5",
        "time,loss⏎0,10⏎1,10⏎2,10⏎3,10⏎100,10|5",
        "time,loss⏎0,50⏎0.1,50⏎0.2,50⏎0.3,10⏎0.8,50|0.3",
        "t (min);Transmittance (%)⏎0;10⏎0,5;0⏎1;10|60",
        "time_ms,channel loss [dB]⏎0,10⏎500,10|1",
        "time_s,eta⏎0,0.1⏎5,0.1|10",
        "Time (UTC),loss⏎2026-01-01T23:59:59Z,10⏎2026-01-02T00:00:01Z,10|4",
        "time,loss⏎12:00:00,10⏎12:00:00.5,10|1",
        "date,time,loss⏎Mon,23:59:50,10⏎Tue,0:00:00 UTC,10|20",
        "timestamp (ms),loss⏎1767268800000,10⏎1767268810000,10|20",
        "time,loss⏎0 s,10⏎500 ms,10|1"
      })
  void rowLastsForTheMeanOfItsSteps(String table, double seconds) throws IOException {
    Path proof = folder.resolve("proof.json");
    Map<String, String> row = link(table, "--max-loss 20 --certificate " + proof).row();
    assertThat(Tables.number(row, "pulses")).isEqualTo(seconds * 1e9);
    // All that is kept has the loss of the default fibre.
    assertThat(Tables.number(row, "rate"))
        .isCloseTo(
            Tables.number(Run.of("link --format csv --pulses " + row.get("pulses")).row(), "rate"),
            withinPercentage(1e-3));
    Run.of("verify", proof).clean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,loss⏎0,10⏎1,-3||row 3: loss must be a number of dB from 0",
        "time,efficiency⏎0,0.1⏎1,1.2||row 3: the transmittance, or efficiency, must be a number"
            + " from 0 to 1",
        "time,loss⏎0,10⏎1,10⏎0,12||row 4: its time repeats that of row 2",
        "time,loss⏎0,10||row 2 is the only one",
        "timestamp,loss⏎1767268800000,10⏎1767268810000,10||row 2: its time is too large to be in"
            + " seconds",
        "time,Link Efficiency⏎0,0.1⏎1,0.1|--columns loss=2|holds a transmittance",
        "time,loss⏎0,10⏎1,||row 3: its loss is missing",
        "time,loss⏎0,10⏎soon,10||row 3: time must be",
        "time,loss⏎25:00:00,10⏎1,10||row 2: there is no such time",
        "time,loss⏎0,120⏎1,130||above 100 dB",
        "time,loss,transmittance⏎0,10,0.1⏎1,10,0.5||row 3: a loss of 10.0 dB disagrees",
        "time,elevation⏎0,10⏎1,20||no column loss",
        "elevation,loss⏎0,10⏎1,20||no column time",
        "time,loss⏎0,10⏎1,10|--pulses 2e9|pulses cannot go with a loss profile",
        "time,loss⏎0,10⏎1,10|--pulses 1e9 --max-loss 10|pulses cannot go with a loss profile",
        "time,loss⏎0,10⏎1,10|--distance 50|distance cannot go with a loss profile",
        "time,loss⏎0,10⏎1,10|--loss 3|loss cannot go with a loss profile",
        "time,loss⏎0,10⏎1,10|--max-loss 9|least loss, which is 10 dB",
        "time,loss⏎0,10⏎1,10|--clock 10|is 20 pulses"
      })
  void badProfileGetsItsRowAndItsCause(String table, String options, String cause) {
    link(table, options == null ? "--source decoy" : options).refused(2, cause);
  }

  @Test
  void darkRowsCountInTheWholeTime() {
    assertThat(Run.piped("time,transmittance\n0,0\n1,0.1\n2,0.1\n", "link --loss-profile -").out())
        .contains("2 s of 3 s");
  }

  @Test
  void columnsCanBeNamedAndIdleOptionsAre() {
    assertThat(link("time,T⏎0,0.1⏎1,0.1", "--columns loss=T").err()).contains("no loss above 1 dB");
    assertThat(link("time,loss,pointing loss⏎0,10,2⏎1,10,2", "--source decoy").err())
        .contains("\"pointing loss\" is not read");
    assertThat(link("a,b,c⏎0,5,10⏎1,5,10", "--columns time=a,loss=3").cleanButFor("\"b\"").row())
        .containsEntry("max_loss", "10");
    assertThat(link("time,loss⏎0,10⏎1,10", "--attenuation 3").err())
        .contains("ignored --attenuation");
    assertThat(Run.of("link --max-loss 3").err()).contains("ignored --max-loss");
  }

  @Test
  void tableOfHardwareSharesOneProfile() {
    Run run = Run.piped("extra_loss\n0\n12\n", "link -" + HARDWARE + " --loss-profile", PASS);
    assertThat(run.err().lines())
        .hasSize(2)
        .anyMatch(line -> line.contains("has 271 rows over 542 s"));
    assertThat(run.rows())
        .extracting(row -> row.get("max_loss"))
        .containsExactly("45.87", "35.299");
    assertThat(Run.piped(run.out(), "link - --loss-profile", PASS).out()).isEqualTo(run.out());
  }

  @Test
  void certificateHoldsTheRowsAndIsHeldToThem() {
    String proof = Run.piped("", "link --certificate -" + HARDWARE + " --loss-profile", PASS).out();
    assertThat(proof).contains("\"format\": 2").doesNotContain("distance");
    assertThat(Run.piped(proof, "verify - --format csv").clean().row())
        .containsEntry("not_checked", "");
    assertThat(Run.piped(proof, "link --format csv --scenario -").clean().row())
        .containsEntry("key_length", "5620951");
    Run.piped(proof.replace(", 28,", ", 28.1,"), "verify -").refused(1, "proves only");
    Run.piped(proof.replace("\"clock\": 1e8", "\"clock\": 9e7"), "verify -")
        .refused(1, "its pulses are not");
    Run.piped(proof.replace("-268,", "-270,"), "verify -").refused(1, "must rise");
  }

  @Test
  void longestProfileFitsAScenarioWithItsPins() throws IOException {
    StringBuilder table = new StringBuilder("time,transmittance\n");
    for (int i = 0; i < 10_000; i++) {
      table.append(i / 7.0).append(',').append(1e-3 / (1 + i / 3000.0)).append('\n');
    }
    Path file = Files.writeString(folder.resolve("long.csv"), table);
    Link link =
        Link.DEFAULTS.with(LOSS_PROFILE, ProfileFile.read(file, "", notice -> {}).profile());
    Scenario scenario = Subjects.START;
    for (double extra : new double[] {1, 2, 3}) {
      scenario =
          scenario
              .with(LinkSchema.INSTANCE, link.with(EXTRA_LOSS, extra))
              .pinned(LinkSchema.INSTANCE);
    }
    List<String> notices = new ArrayList<>();
    ScenarioFile.write(folder.resolve("s.keyrate"), scenario, notices::add);
    assertThat(ScenarioFile.read(folder.resolve("s.keyrate"), notices::add)).isEqualTo(scenario);
    assertThat(notices).isEmpty();
    link(table + "9999,1e-3", "--source decoy").refused(2, "row 10002", "limit of 10000");
  }

  @Test
  void figuresShowThePassAndCarryIt() throws IOException {
    String options = HARDWARE + " --extra-loss 12 --loss-profile " + PASS;
    List<Map<String, String>> rows =
        Run.piped("", "figure profile --out -" + options).cleanButFor("elevation").rows();
    assertThat(rows).filteredOn(row -> row.get("series").equals("profile")).hasSize(271);
    assertThat(rows)
        .filteredOn(row -> row.get("series").equals("kept"))
        .hasSize(127)
        .allMatch(row -> Math.abs(Tables.number(row, "time")) <= 126);
    Map<String, String> result = Run.of("link --format csv" + options).row();
    Run pulses = Run.piped("", "figure pulses --out -" + options);
    assertThat(pulses.err().lines())
        .hasSize(2)
        .anyMatch(line -> line.contains("so are the dark counts for each pulse"));
    assertThat(pulses.rows())
        .filteredOn(row -> row.get("series").equals("decoy"))
        .allMatch(row -> row.get("max_loss").equals("35.299"))
        .anyMatch(
            row ->
                row.get("pulses").equals(result.get("pulses"))
                    && row.get("rate").equals(result.get("rate")));
    assertThat(Run.piped("", "figure distance --out -" + options).err())
        .contains("has no distance");
    Path svg = folder.resolve("pass.svg");
    Run.of("figure profile" + options + " --out", svg).cleanButFor("elevation");
    assertThat(Run.of("link --format csv --scenario", svg).clean().row()).isEqualTo(result);
    assertThat(Keyrate.link("clock=1e8 loss_profile=" + PASS).figure("profile").find("kept"))
        .isPresent();
  }

  @Property(tries = 25, seed = "82")
  void noOtherCutGivesMoreKey(@ForAll Random random) {
    double least = 25 * random.nextDouble();
    List<LossProfile.Sample> rows =
        IntStream.range(0, 20)
            .mapToObj(i -> new LossProfile.Sample(10.0 * i, least + 35 * random.nextDouble()))
            .toList();
    Link link = Link.DEFAULTS.with(LOSS_PROFILE, new LossProfile(rows, Integer::toString));
    long key = LinkSearch.best(link, Work.onThisThread()).keyLength();
    for (LossProfile.Sample row : rows) {
      assertThat(
              0.998
                  * (double)
                      LinkSearch.best(link.with(MAX_LOSS, row.loss()), Work.onThisThread())
                          .keyLength())
          .isLessThanOrEqualTo((double) key);
    }
  }

  @Test
  void samplesOfFormatTwoOpen() {
    Path samples = Path.of("src/test/resources/formats");
    List<String> notices = new ArrayList<>();
    Scenario scenario = ScenarioFile.read(samples.resolve("scenario-2.keyrate"), notices::add);
    assertThat(notices).isEmpty();
    assertThat(scenario.values(LinkSchema.INSTANCE).get(PULSES)).isEqualTo(3_000_000_000L);
    assertThat(scenario.values(LinkSchema.INSTANCE).get(VACUUM_LEAK)).isEqualTo(1e-4);
    assertThat(LinkFigureRules.INSTANCE.pinNames(scenario))
        .containsExactly("pin 1: intensity tolerance = 0");
    ScenarioFile.write(folder.resolve("again.keyrate"), scenario, notices::add);
    assertThat(folder.resolve("again.keyrate")).content().contains("\"format\": 2");
    assertThat(ScenarioFile.read(folder.resolve("again.keyrate"), notices::add))
        .isEqualTo(scenario);
    assertThat(Run.of("verify", samples.resolve("link-certificate-2.json")).clean().out())
        .contains("loss_profile", "p_key_basis_bob", "vacuum_leak");
  }
}
