package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.Tables;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.io.Json;
import keyrate.link.Link;
import keyrate.link.Source;
import keyrate.link.figure.LinkFigureRules;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.scenario.ScenarioFile;
import keyrate.search.Work;
import keyrate.subject.Scenario;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkCommandTest {
  private static final String RUN =
      "link --source decoy --pulses 1e9 --signal 0.7 --decoy 0.1 --vacuum 0 --p-signal 0.85"
          + " --p-decoy 0.13 --p-key-basis 0.9";
  private static final String COUNTS =
      "intensity,key,pass,fail\nsignal,9573000,117000,1190\ndecoy,210600,2573,27\nvacuum,32,0,0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String printed(String command, String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(Run.of(command).clean().out());
    assertThat(found.find()).as(pattern).isTrue();
    return found.group(1);
  }

  @ParameterizedTest
  @CsvSource({"1e7,50,1.84e-3", "1e9,50,3.68e-3", "1e9,150,1.21e-5", "1e12,50,4.53e-3"})
  void defaultLink(String pulses, String distance, double rate) {
    Map<String, String> row =
        Run.of("link --format csv --pulses " + pulses + " --distance " + distance + "km")
            .clean()
            .row();
    assertThat(Tables.number(row, "rate")).isCloseTo(rate, withinPercentage(0.5));
    assertThat(row.get("rests_on")).contains("unrefereed");
  }

  @Test
  void outputIsItsOwnInputAndAnUnusedOptionIsNamed() {
    Run run = Run.of("link --format csv --source laser --distance 10 --decoy 0.9 --p-signal 7");
    assertThat(run.err()).hasLineCount(2).contains("ignored --decoy", "ignored --p-signal");
    assertThat(run.row()).containsEntry("decoy", "").containsEntry("standard_rate", "");
    assertThat(Run.piped(run.out(), "link -").row()).containsAllEntriesOf(run.row());
  }

  @Test
  void tableReadsUnitsAndGoesOnPastABadRow() {
    Run run =
        Run.piped(
"""
name;Distance (m);misalignment [%];clock (MHz)
A;50000;1;100
B;600000;1;100
C;50000;20;100
""",
            "link -");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.rows().get(0))
        .containsEntry("name", "A")
        .containsEntry("clock", "1e8")
        .containsEntry("rate", Run.of("link --format csv").row().get("rate"));
    assertThat(run.rows().get(1).get("error")).contains("row 3", "100 dB");
    assertThat(run.rows().get(2).get("advice")).contains("noise");
    Run.piped("pulses,distance (miles)\n1e9,30\n", "link -")
        .refused(2, "looks meant for distance", "in the unit \"miles\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--pulses 1e4,Too few pulses",
    "--distance 400,dark counts",
    "--source laser --distance 130,plain laser",
    "--source laser --signal 0.7,your choice of signal",
    "--misalignment 0.2,noise",
    "--vacuum 0.9,third intensity"
  })
  void noKeySaysWhy(String options, String cause) {
    Map<String, String> row = Run.of("link --format csv " + options).clean().row();
    assertThat(row).containsEntry("key_length", "0").containsEntry("bits_per_second", "0");
    assertThat(row.get("advice")).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " --pulses 1e13", " --signal 0.6", " --vacuum 0.001", " --source laser"})
  void noKeyIsExplainedWithTheLightOn(String options) {
    Map<String, String> row = Run.of("link --format csv --distance 200" + options).clean().row();
    // At 200 km a pulse of 0.3 to 0.8 photons has an error rate of 13% to 6.5%.
    assertThat(Tables.number(row, "signal")).isBetween(0.3, 0.8);
    assertThat(Tables.number(row, "qber")).isBetween(0.065, 0.13);
    assertThat(row.get("advice")).matches(".*error rate to 1?\\d(\\.\\d)?%.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--signal 1 --decoy 0.99999995 --vacuum 0.9999999",
        "--vacuum 0.9999999",
        "--vacuum 0.9999999999999998",
        "--signal 0.5000001 --vacuum 0.5",
        "--signal 2e-30",
        "--decoy 0.9999999999999999 --p-decoy 0.9999999999999999"
      })
  void crowdedIntensitiesGetAnAnswer(String options) {
    Run run = Run.of("link --format csv " + options).clean();
    assertThat(Tables.number(run.row(), "decoy"))
        .isStrictlyBetween(Tables.number(run.row(), "vacuum"), Tables.number(run.row(), "signal"));
    assertThat(run.row().get("advice")).containsAnyOf("your choice of", "third intensity");
    assertThat(Run.piped(run.out(), "link -").row()).containsEntry("rate", run.row().get("rate"));
    assertThat(Run.of("link " + options).clean().out()).contains("no key");
    assertThat(Run.piped("", "figure distance --out - " + options).status()).isZero();
  }

  @Test
  void noKeyIsNotShownWithNearlyEveryPulseEmpty() {
    Map<String, String> row =
        Run.of("link --format csv --signal 0.9 --decoy 0.89 --distance 100").clean().row();
    assertThat(Tables.number(row, "qber")).isBetween(0.01, 0.012);
    assertThat(row.get("advice")).contains("your choice of signal and decoy");
  }

  @Test
  void optionsOfATableNeedOnlyFitItsRows() {
    // With the default distance, this fibre would lose 150 dB.
    assertThat(Run.piped("distance\n2\n", "link - --attenuation 3").row())
        .containsAllEntriesOf(Run.of("link --format csv --attenuation 3 --distance 2").row());
    Run.piped("distance\n2\n", "link - --attenuation -3").refused(2, "attenuation");
    Run.of("link --signal 1e-30").refused(2, "no room for a decoy");
  }

  @Test
  void textGivesTheStandardAnalysisItsOwnBestSettings() throws IOException {
    String best =
        printed("link", "standard analysis +(\\S+) at its own best settings: 73% of ours");
    assertThat(Double.parseDouble(best)).isCloseTo(2.68e-3, withinPercentage(0.3));
    assertThat(Tables.number(Run.of("link --format csv").row(), "standard_rate")).isNegative();
    assertThat(printed("link --delta-alpha 1e-3", "analysis +(\\S+) at its own")).isEqualTo(best);
    assertThat(
            Double.parseDouble(
                printed(RUN, "analysis +(\\S+) at its best with the settings that you fixed")))
        .isCloseTo(
            Tables.number(Run.of(RUN + " --format csv").row(), "standard_rate"),
            withinPercentage(1e-6));
    assertThat(printed("link --p-signal 0.8 --p-decoy 0.2", "needs three.*nothing fixed +(\\S+)"))
        .isEqualTo(best);
    assertThat(printed("link --vacuum 0.2", "the settings that you fixed.*nothing fixed +(\\S+)"))
        .isEqualTo(best);
    assertThat(Run.of("link --dark-count 0 --misalignment 0").out()).contains("undefined");
    assertThat(Run.of("link --source laser").out()).contains("rate").doesNotContain("standard");
    assertThat(Run.of(RUN + " --ec-bits 900000 --counts", file("c.csv", COUNTS)).out())
        .contains("from these counts")
        .doesNotContain("nothing fixed");
  }

  @Test
  void totalOfTheCountsIsLeftOut() throws IOException {
    String run = RUN + " --ec-bits 900000 --counts";
    Run summed = Run.of(run, file("summed.csv", COUNTS + "Total,9783632,119573,1217\n"));
    assertThat(summed.out()).isEqualTo(Run.of(run, file("c.csv", COUNTS)).out());
    assertThat(summed.err()).contains("row 5 sums the others up");
  }

  @Test
  void countsArePaidAtPricesThatNeverDependOnThem() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path after = folder.resolve("after.json");
    Run.of(RUN + " --certificate", plan).clean();
    Run run =
        Run.of(RUN + " --ec-bits 900000 --counts", file("c.csv", COUNTS), "--certificate", after)
            .clean();
    assertThat(run.out()).contains("only if", "fixed before");
    assertThat(Json.read(after).get("witness")).isEqualTo(Json.read(plan).get("witness"));
    assertThat(Run.of("verify", after).clean().out())
        .contains("only if", "random phases", "9573000 117000 1190");

    // A certificate's own prices count, even where they are not those that we would choose.
    Files.writeString(
        plan, Files.readString(plan).replaceFirst("\"distance\": 50", "\"distance\": 90"));
    Run committed =
        Run.of(
                "link --format csv --ec-bits 900000 --counts",
                folder.resolve("c.csv"),
                "--scenario",
                plan)
            .clean();
    assertThat(committed.row().get("key_length"))
        .isEqualTo(Json.read(after).get("key_length").toString())
        .hasSize(7);
    Run.of("link --ec-bits 9 --pulses 2e9 --counts", folder.resolve("c.csv"), "--scenario", plan)
        .refused(2, "--pulses differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vacuum,32,0,0||no row for the intensity vacuum",
        "2573|-1|row 3: pass must be a whole number",
        "27|2.5|fail must be a whole number",
        "9573000|999999999|more than the 1000000000 pulses",
        "vacuum|decoy|comes twice",
        "210600|9573000|more key than their detections",
        ",fail|,x|no column fail"
      })
  void badCountsGetOneLine(String from, String to, String message) throws IOException {
    Run.of(RUN + " --ec-bits 9 --counts", file("c.csv", COUNTS.replace(from, to == null ? "" : to)))
        .refused(2, message);
  }

  @Test
  void countsThatAreTooGoodAreDoubtedAndInputsAreKept() throws IOException {
    Path counts = file("c.csv", COUNTS.replace("210600", "320000").replace("2573", "3923"));
    assertThat(Run.of(RUN + " --format csv --ec-bits 900000 --counts", counts).row().get("advice"))
        .contains("far more");
    Run.of(RUN + " --ec-bits 900000 --counts", counts, "--certificate", counts)
        .refused(2, "would be lost");
    String proof = Run.piped("", RUN + " --ec-bits 900000 --certificate - --counts", counts).out();
    Run.piped(proof.replace("9573000", "1000"), "verify -")
        .refused(1, "detections in the key basis hold");
  }

  @Test
  void whatARunUsedHasNoDefault() throws IOException {
    Path counts = file("c.csv", COUNTS);
    for (String name :
        List.of(
            "source",
            "pulses",
            "signal",
            "decoy",
            "vacuum",
            "p-signal",
            "p-decoy",
            "p-key-basis")) {
      Run.of(RUN.replaceFirst(" --" + name + " \\S+", "") + " --ec-bits 9 --counts", counts)
          .refused(2, "no default", "--" + name);
    }
    Run.of(RUN + " --counts", counts).refused(2, "--ec-bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?<=\"distance\": )50|50.001",
        "(?<=\"signal\": )0.7|0.71",
        "(?<=\"p_key_basis\": )0.9|0.91",
        "(?<=\"epsilon\": )1e-10|1e-11",
        "(?<=\"pulses\": )\\d+|999000000",
        "(?<=\"prices\": \\[ \\[ )[^,]+|3",
        "(?<=\"prices\": \\[ \\[ )[^,]+|1e300",
        "(?<=\"prices\": \\[ \\[ )[^,]+|1e999",
        "(?<=\"prices\": \\[ \\[ )[^,]+|\"NaN\"",
        "(?<=\"tangent_points\": \\[ )\\S+|0",
        "(?<=\"tangent_points\": \\[ )\\S+|1",
        "(?<=\"tangent_points\": \\[ )\\S+|0.2",
        "\"decoy\",|\"laser\","
      })
  void alteredCertificateIsRejected(String pattern, String replacement) throws IOException {
    String good = Run.piped("", RUN + " --certificate -").out();
    Run.piped(good.replaceFirst(pattern, replacement), "verify -").refused(1, "rejected");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link",
        "link --source laser --distance 5",
        "link --source single-photon --pulses 1e12",
        "link --p-signal 0.8 --p-decoy 0.2 --dark-count 0"
      })
  void oneMoreKeyBitIsRejected(String command) {
    String good = Run.piped("", command + " --certificate -").out();
    long bits =
        Long.parseLong(Run.piped(good, "verify - --format csv").clean().row().get("key_length"));
    Run.piped(good.replace("\"key_length\": " + bits, "\"key_length\": " + (bits + 1)), "verify -")
        .refused(1, "key bits");
  }

  @Property(tries = 60, seed = "75")
  void printedErrorCorrectionIsWhatVerifyAllows(@ForAll Random random) {
    boolean huge = random.nextBoolean();
    String link =
        "link --source "
            + List.of(Source.values()).get(random.nextInt(3))
            + (huge ? " --pulses 1e15 --detector-efficiency 1 --misalignment 0.05" : "")
            + " --distance "
            + (huge ? 5 : 60) * random.nextDouble();
    String proof = Run.piped("", link + " --certificate -").out();
    long allowed = Long.parseLong(Run.piped(proof, "verify - --format csv").row().get("ec_bits"));
    // Of 1e14 bits, doubles cannot vouch for the last few.
    assertThat(Long.parseLong(printed(link, "error correction +at most (\\d+) bits")))
        .isBetween(allowed - (huge ? 60 : 0), allowed);
  }

  @Test
  void printedPricesAndFeeNeverFavourTheKey() {
    LinkResult result = LinkSearch.best(Link.DEFAULTS, Work.onThisThread());
    assertThat(printed("link", "error correction +at most (\\d+) bits")).isEqualTo("1064045");
    assertThat(Double.parseDouble(printed("link", "normalisation +(\\S+)")))
        .isBetween(result.fee(), result.fee() * (1 + 1e-6));
    String[] table =
        printed("link", "Tradeoff function.*?fail(.*?)normalisation").strip().split("\\s+", -1);
    for (int cell = 0; cell < 9; cell++) {
      double price = result.proof().prices().rows().get(cell / 3).get(cell % 3);
      assertThat(Double.parseDouble(table[4 * (cell / 3) + cell % 3 + 1]))
          .isBetween(price - 1e-6 * Math.abs(price), price);
    }
  }

  @Test
  void figuresHoldTheCurrentPointAndCarryTheLink() throws IOException {
    String rate = Run.of("link --format csv --distance 73").row().get("rate");
    Path overlay = file("lab.csv", "distance (km),rate\n0,0.01\n12.5,1e-3\n");
    List<Map<String, String>> rows =
        Run.piped("", "figure distance --distance 73 --out - --overlay", overlay).clean().rows();
    assertThat(rows)
        .filteredOn(row -> row.get("distance").equals("73"))
        .extracting(row -> row.get("series"))
        .containsExactly("decoy", "laser", "single-photon", "standard", "repeaterless", "today");
    assertThat(rows)
        .filteredOn(row -> row.get("distance").equals("73") && row.get("series").equals("decoy"))
        .singleElement()
        .matches(row -> row.get("rate").equals(rate));
    assertThat(rows)
        .filteredOn(row -> List.of("standard", "lab").contains(row.get("series")))
        .extracting(row -> row.get("series") + " " + row.get("certified"))
        .containsOnly("standard false", "lab false");
    Path svg = folder.resolve("p.svg");
    Run.of("figure pulses --distance 73 --out", svg).clean();
    assertThat(Files.readString(svg)).contains("unrefereed", "distance = 73 km", "Lim et al.");
    assertThat(Run.of("link --format csv --scenario", svg).clean().row())
        .containsEntry("rate", rate);
  }

  @Test
  void workedExampleOfTheDocsIsWhatTheProductGives() throws IOException {
    String page = Files.readString(Path.of("docs/link.md"));
    file("run.csv", page.replaceFirst("(?s).*```csv\\R(.*?)```.*", "$1"));
    List<Run> runs =
        page.substring(page.indexOf("## A run that took place"))
            .lines()
            .filter(line -> line.startsWith("    keyrate-explorer "))
            .map(
                line ->
                    Run.of(
                            "--debug",
                            Stream.of(line.strip().split(" ", -1))
                                .skip(1)
                                .map(
                                    word ->
                                        word.matches("\\w+\\.(json|csv)")
                                            ? folder.resolve(word)
                                            : word)
                                .toArray())
                        .clean())
            .toList();
    assertThat(runs).hasSize(3);
    assertThat(runs.get(2).out())
        .contains(
            page.replaceFirst("(?s).*the key has ([\\d,]+) bits.*", "$1").replace(",", "")
                + " bits");
  }

  @Test
  void savedSamplesOpen() {
    Path samples = Path.of("src/test/resources/formats");
    Scenario scenario =
        ScenarioFile.read(samples.resolve("scenario-1-with-link.keyrate"), notice -> {});
    assertThat(LinkFigureRules.INSTANCE.pinNames(scenario))
        .containsExactly("pin 1: a plain laser, distance = 50 km");
    assertThat(scenario.overlays())
        .containsExactly(
            new Overlay("lab", List.of(new Point(0, 0.01), new Point(80, 1e-4)), "distance"));
    ScenarioFile.write(folder.resolve("again.keyrate"), scenario, notice -> {});
    assertThat(ScenarioFile.read(folder.resolve("again.keyrate"), notice -> {}))
        .isEqualTo(scenario);
    Run.of("verify", samples.resolve("link-certificate-1.json")).clean();
  }

  @Test
  void noiseWithNoFibreIsQuotedWithNoFibre() {
    assertThat(Run.of("link --format csv --distance 220 --misalignment 0.12").row().get("advice"))
        .contains("even with no fibre: the error rate is 12%");
  }

  @Test
  void tableOfAFigureSaysWhichCurvesItLacks() {
    Run run =
        Run.piped(
            "", "figure distance --source laser --distance 5 --signal 0.1 --decoy 0.2 --out -");
    assertThat(run.err())
        .hasLineCount(1)
        .contains("leaves out decoy states and the standard analysis", "above decoy");
  }

  @Test
  void equalBasesAreToldThatOnlyOneMakesKey() {
    assertThat(Run.of("link --p-key-basis 0.5").clean().out()).contains("Only one basis makes key");
    assertThat(Run.of("link").clean().out()).doesNotContain("Only one basis");
  }
}
