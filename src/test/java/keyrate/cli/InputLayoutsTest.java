package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import keyrate.Overlays;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InputLayoutsTest {
  private static final String CLEAN =
      """
      protocol,n,gamma,delta_alpha,qber
      six-state,1000000,0.025,0.002,0.03
      bb84,100000,0.06,0.008,0.025
      """;

  @TempDir Path folder;

  private Run batch(byte[] bytes) throws IOException {
    return Run.of("batch", Files.write(folder.resolve("in.csv"), bytes));
  }

  private Run batch(String text) throws IOException {
    return batch(text.getBytes(StandardCharsets.UTF_8));
  }

  static List<String> layouts() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return List.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " , "),
        german,
        "sep=;\r\n" + german,
        german.replace("1000000", "1.000.000").replace("100000", "100.000"),
        CLEAN.replace("1000000", "\"1,000,000\"").replace("100000", "\"100,000\""),
        CLEAN.replace("1000000", "1E+06").replace("100000", "100000.0").replace("0.03", "3%"),
        "# " + CLEAN,
        CLEAN.replace("\n", ",\n"),
        CLEAN
            .toUpperCase(Locale.ROOT)
            .replace("DELTA_ALPHA", "Delta-Alpha")
            .replace("SIX-STATE", "Six State"),
        CLEAN.replace("gamma", "γ").replace("delta_alpha", "Δα"),
        CLEAN.replace("delta_alpha", "α").replace("0.002", "1.002").replace("0.008", "1.008"),
        CLEAN.replace("qber", "QBER (%)").replace("0.03", "3").replace("0.025\n", "2.5\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheCleanResult(String text) throws IOException {
    assertThat(batch(text).clean().out()).isEqualTo(batch(CLEAN).clean().out());
  }

  @Test
  void notesAndRowNumbersAreNamedAndChangeNothing() throws IOException {
    String noted =
        "Lab 3, \"run\" B,,,\nqber,0.5\n\n"
            + CLEAN.replace("\nbb84", "\n,,,,\n# it's \"odd, \"so\n\nbb84")
            + "\n\n";
    Run run = batch(noted);
    assertThat(run.out()).isEqualTo(batch(CLEAN).out());
    assertThat(run.err().lines())
        .satisfiesExactly(
            above -> assertThat(above).contains("qber, 0.5"),
            among -> assertThat(among).contains("1 comment", "odd"));
    String numbered = "," + CLEAN.replace("\nsix", "\n0,six").replace("\nbb84", "\n1,bb84");
    assertThat(batch(numbered).cleanButFor("column 1").out()).isEqualTo(batch(CLEAN).out());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheCleanResult(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\ufeff" : "";
    assertThat(
            batch(
                    (mark + "Übung – 3\n" + CLEAN.replace("1000000", "1\u00a0000\u00a0000"))
                        .getBytes(charset))
                .cleanButFor("Übung – 3")
                .out())
        .isEqualTo(batch(CLEAN).out());
    Path scenario =
        Files.write(
            folder.resolve("s.json"),
            (mark + "{\"format\": 1, \"n\": \"1\u00a0000\", \"qber\": 0.01}").getBytes(charset));
    assertThat(Run.of("rate --scenario", scenario).clean().out())
        .isEqualTo(Run.of("rate --n 1000 --qber 0.01").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "n/100.000|row 2: n \"100.000\" could mean 100 or 100000",
        "n;gamma/100,000;0,05|could mean 100 or 100000",
        "n,gamma/1000,0,25|beyond the last column",
        "n,gamma/#N\\A,0.25|n must be",
        "n,qber/1000,NA|qber must be"
      })
  void doubtfulRowGetsAMessageAndNoRate(String lines, String message) throws IOException {
    Run run = batch(lines.replace('/', '\n').replace('\\', '/'));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.row().get("error")).contains(message);
    assertThat(run.row().get("rate")).isEmpty();
  }

  @Test
  void unusableFileIsRefusedWithItsCause() throws IOException {
    batch("").refused(2, "empty");
    batch("1000,0.1\n").refused(2, "no header");
    batch("gamma,qber\n0.1,0.01\n").refused(2, "no column n");
    batch("n,γ,gamma\n").refused(2, "two columns for gamma");
    batch("n,gamma\n1000,0.1\n\"2000,0.1\n3000,0.1\n").refused(2, "after row 2", "quote");
  }

  @Test
  void optionsOverrideAScenarioAndAPictureCarriesOne() {
    Path picture = folder.resolve("f.png");
    Run.of(
            "figure budget --n 3e6 --protocol six-state --bound exact --points 0.02,0.04 --scale"
                + " 0.5 --out",
            picture)
        .clean();
    assertThat(Run.of("rate --format csv --scenario", picture).clean().row())
        .containsEntry("n", "3000000")
        .containsEntry("bound", "exact")
        .containsEntry("points", "0.02 0.04");
    assertThat(
            Run.of("rate --format csv --protocol bb84 --placement uniform --scenario", picture)
                .clean()
                .row())
        .containsEntry("bound", "improved")
        .containsEntry("points", "");
    assertThat(Run.of("--scenario", picture).out()).startsWith("window").contains("f.png");
  }

  @Test
  void ourOwnCsvImportsAsOverlays() throws IOException {
    Path first = folder.resolve("first.csv");
    Run.of("figure keyrate --out", first).clean();
    assertThat(Overlays.read(first))
        .extracting(Overlay::name)
        .containsExactly("optimised", "tight", "fixed", "today", "limit-ideal", "limit");
    Path lab =
        Files.writeString(
            folder.resolve("lab.csv"), "Series;N;Key rate\n=SUM(A1);1.000.000;0,41\n#2;1e4;12%\n");
    Run.of("figure keyrate --overlay", lab, "--out", first).clean();
    assertThat(Files.readString(first)).contains("\n'=SUM(A1),1000000,0.41,");
    assertThat(Overlays.read(first))
        .contains(
            new Overlay("=SUM(A1)", List.of(new Point(1e6, 0.41))),
            new Overlay("#2", List.of(new Point(1e4, 0.12))));
  }

  @Test
  void planGivesTheSameKeyThroughRateAndCanBeCertified() throws IOException {
    Path proof = folder.resolve("proof.json");
    Run plan =
        Run.of(
                "plan --honest-qber 2% --abort 1e-4 --key-bits 5000 --protocol six-state --format"
                    + " csv --certificate",
                proof)
            .clean();
    assertThat(Long.parseLong(plan.row().get("key_length"))).isBetween(5000L, 5010L);
    assertThat(batch(plan.out()).row())
        .containsEntry("rate", plan.row().get("rate"))
        .containsEntry("ec_bits", plan.row().get("ec_bits"));
    assertThat(Run.of("verify", proof).clean().out())
        .contains("at most " + plan.row().get("ec_bits") + " bits");
    assertThat(Run.of("plan --honest-qber 2% --n 1e6").clean().out()).contains("an estimate");
    assertThat(Run.of("plan --honest-qber 20% --n 1e6").clean().out())
        .contains("no key", "Bring the error rate below");
    Run.of("plan --honest-qber 20% --key-bits 1")
        .refused(1, "out of reach", "Bring the error rate below");
    Run.of("plan --honest-qber 2%").refused(2, "either --n");
    Run.of("plan --n 1e6").refused(2, "honest_qber is missing");
  }

  @Test
  void pinsNameIsAsTypedInTheLegendTheNoteAndTheSettings() {
    String scenario = "{\"format\":1,\"n\":10000,\"pins\":[{\"n\":100,\"name\":\"run_{2}\"}]}";
    String svg = Run.piped(scenario, "figure gap --scenario - --format svg --out -").out();
    assertThat(svg.substring(svg.indexOf("</metadata>")).split("run_\\{2}", -1)).hasSize(4);
  }
}
