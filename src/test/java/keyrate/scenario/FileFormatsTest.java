package keyrate.scenario;

import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.Overlays;
import keyrate.Problems;
import keyrate.Scenarios;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.figure.Figure;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.export.PngFile;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.Preferences;
import keyrate.io.WriteException;
import keyrate.io.table.CsvOutput;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.LossProfile;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.TableRunner;
import keyrate.verify.RejectedException;
import keyrate.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/formats");
  private static final Consumer<String> SILENT = Assertions::fail;

  private static Path scratch(String name) throws IOException {
    return Files.createDirectories(Path.of("target/scratch")).resolve(name);
  }

  private static Scenario scenario(Random random) {
    List<Overlay> overlays =
        IntStream.range(0, random.nextInt(3))
            .mapToObj(
                i ->
                    new Overlay(
                        List.of("=1+1", "#3", "'x", "γ, \"lab\"; 2", "-", "@a")
                                .get(random.nextInt(6))
                            + i,
                        DoubleStream.generate(
                                () -> Math.rint(Problems.logUniform(random, 10, 1e15)))
                            .limit(1 + random.nextInt(4))
                            .sorted()
                            .mapToObj(n -> new Point(n, 1 - 3 * random.nextDouble()))
                            .toList()))
            .toList();
    Parameters parameters =
        random.nextBoolean()
            ? Problems.any(random)
            : Problems.realistic(random)
                .with(Parameter.HONEST_QBER, random.nextDouble() / 3)
                .with(Parameter.KEY_BITS, Long.MAX_VALUE);
    return Scenarios.of(
        parameters,
        Stream.generate(() -> Problems.any(random)).limit(random.nextInt(4)).toList(),
        overlays);
  }

  @Property(tries = 150, seed = "50")
  void scenarioReadsBackEqualFromItsFileAndFromAPicture(@ForAll Random random) throws IOException {
    Scenario scenario = scenario(random);
    Files.deleteIfExists(scratch("s.keyrate"));
    ScenarioFile.write(scratch("s.keyrate"), scenario, SILENT);
    PngFile.write(
        scratch("s.png"),
        new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB),
        192,
        ScenarioFile.embedded(scenario, "", SILENT));
    assertThat(ScenarioFile.read(scratch("s.keyrate"), SILENT)).isEqualTo(scenario);
    assertThat(ScenarioFile.read(scratch("s.png"), SILENT)).isEqualTo(scenario);
  }

  @Property(tries = 300, seed = "51")
  void resultReadsBackEqualAsABatchRowAndAsACertificate(@ForAll Random random) throws IOException {
    RateResult result = RateModel.solve(Problems.any(random));
    String row = CsvOutput.line(QubitSubject.fields(result).values());
    List<String> again = new ArrayList<>();
    try (TableRunner<Parameters> batch =
        QubitSubject.INSTANCE.table(
            Files.writeString(scratch("r.csv"), CsvOutput.line(QubitSubject.RESULTS) + row),
            Parameters.DEFAULTS,
            Set.of(),
            "")) {
      batch.run(Work.onThisThread(), fields -> CsvOutput.line(fields.values()), again::addAll);
    }
    assertThat(again).singleElement().asString().startsWith(row.replace("\n", ",,"));
    if (result.certified()) {
      Keyrate.saveCertificate(result, scratch("c.json"));
      // With points of its own, a certificate counts those, and not the idle setting.
      Parameters read = ScenarioFile.read(scratch("c.json"), SILENT).values(QubitSchema.INSTANCE);
      assertThat(
              read.has(Parameter.POINTS)
                  ? read.with(Parameter.TANGENTS, result.parameters().get(Parameter.TANGENTS))
                  : read)
          .isEqualTo(result.parameters());
    }
  }

  @Property(tries = 40, seed = "52")
  void figureCsvAndPreferencesReadBackEqual(@ForAll Random random) throws IOException {
    Scenario scenario = scenario(random);
    Figure figure = QubitFigures.KEYRATE.build(scenario, new ResultCache(), Work.onAllCores());
    FigureCsv.write(scratch("f.csv"), figure);
    assertThat(Overlays.read(scratch("f.csv")))
        .isEqualTo(
            figure.series().stream()
                .filter(series -> !series.mark().isTint())
                .map(
                    series ->
                        new Overlay(
                            series.id(),
                            series.points().stream()
                                .map(point -> new Point(point.x(), point.y()))
                                .toList()))
                .toList());

    Preferences preferences =
        new Preferences(
            4000 * random.nextDouble(),
            random.nextInt(3000),
            random.nextBoolean(),
            random.nextBoolean(),
            random.nextBoolean(),
            List.of("a b/c.keyrate"));
    Files.deleteIfExists(scratch("p.json"));
    preferences.write(scratch("p.json"), SILENT);
    assertThat(Preferences.read(scratch("p.json"))).isEqualTo(preferences);
  }

  private static byte[] mutate(byte[] bytes, Random random) {
    List<String> pieces =
        List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\0",
            "#",
            "[",
            "{",
            "}",
            "-",
            "e999",
            "e-999999999",
            "null",
            "\377\376",
            "9999999999999999999999",
            "%",
            "\\",
            ".",
            "true",
            "sep=\n",
            "[]");
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(Math.min(text.length(), 2500));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.setCharAt(at, (char) random.nextInt(256));
        case 2 -> text.delete(at, at + 1 + random.nextInt(20));
        case 3, 4 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
        default -> text.insert(at, pieces.get(random.nextInt(pieces.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Property(tries = 2500, seed = "53")
  void mutatedInputGivesAResultOrOneClearLine(@ForAll Random random) throws IOException {
    Consumer<Path> scenario = file -> ScenarioFile.read(file, notice -> {});
    Consumer<Path> certificate = file -> Verifier.check(Json.read(file));
    Consumer<Path> batch =
        file -> {
          try (TableRunner<Parameters> rows =
              QubitSubject.INSTANCE.table(file, Parameters.DEFAULTS, Set.of(), "")) {
            rows.run(Work.onThisThread(), fields -> CsvOutput.line(fields.values()), lines -> {});
          }
        };
    List<Map.Entry<String, Consumer<Path>>> readers =
        List.of(
            Map.entry("scenario-1.keyrate", scenario),
            Map.entry("picture-1.png", scenario),
            Map.entry("certificate-1-tangent.json", certificate),
            Map.entry("certificate-1-tight.json", certificate),
            Map.entry("picture-1.svg", file -> ScenarioFile.read(file, notice -> {})),
            Map.entry("preferences-1.json", Preferences::read),
            Map.entry("table.csv", Overlays::read),
            Map.entry("table.csv", batch));
    for (Map.Entry<String, Consumer<Path>> reader : readers) {
      // Some file systems wait for the disk when a file is overwritten.
      Files.deleteIfExists(scratch("mutant"));
      try {
        reader
            .getValue()
            .accept(
                Files.write(
                    scratch("mutant"),
                    mutate(Files.readAllBytes(SAMPLES.resolve(reader.getKey())), random)));
      } catch (BadInputException | RejectedException e) {
        assertThat(e.getMessage())
            .hasLineCount(1)
            .hasSizeBetween(10, 600)
            .doesNotContain("Exception", "java.");
      }
    }
  }

  @Test
  void filesOfFormatOneStillOpenWhole() {
    Parameters parameters =
        Tables.problem(Bound.EXACT, 2.5e6)
            .at(0.02, 0.001)
            .with(Parameter.POINTS, new Points(List.of(0.02, 0.035)))
            .with(Parameter.QBER, 0.03)
            .with(Parameter.EC_BITS, 500_000L)
            .with(Parameter.HONEST_QBER, 0.021);
    Scenario expected =
        Scenarios.of(
            parameters,
            List.of(Subjects.START.values(QubitSchema.INSTANCE)),
            List.of(new Overlay("lab", List.of(new Point(1e4, 0.2), new Point(1e6, 0.5)))));
    assertThat(ScenarioFile.read(SAMPLES.resolve("scenario-1.keyrate"), SILENT))
        .isEqualTo(expected);
    assertThat(ScenarioFile.read(SAMPLES.resolve("picture-1.png"), SILENT)).isEqualTo(expected);
    assertThat(Verifier.check(Json.read(SAMPLES.resolve("certificate-1-tangent.json"))).keyLength())
        .isEqualTo(52_781);
    assertThat(Verifier.check(Json.read(SAMPLES.resolve("certificate-1-tight.json"))).keyLength())
        .isEqualTo(158);
    assertThat(List.of("picture-1-both-chunks.png", "picture-1.svg"))
        .map(name -> ScenarioFile.read(SAMPLES.resolve(name), SILENT))
        .containsOnly(
            Scenario.of(QubitSchema.INSTANCE, Parameters.DEFAULTS.with(Parameter.N, 30_000L)));
    assertThat(Preferences.read(SAMPLES.resolve("preferences-1.json")))
        .isEqualTo(new Preferences(1400, 850, false, true, true, List.of("lab.keyrate")));
    assertThat(Preferences.read(SAMPLES.resolve("preferences-1-with-file.json")))
        .isEqualTo(
            new Preferences(
                1400,
                850,
                false,
                false,
                true,
                List.of("lab.keyrate"),
                "lab.keyrate",
                true,
                "plan"));
  }

  @Test
  void scenarioTooLargeToReopenSaysWhatItLeavesOut() throws IOException {
    List<String> notices = new ArrayList<>();
    Overlay huge =
        new Overlay(
            "huge",
            IntStream.range(0, 100_000).mapToObj(i -> new Point(10 + i, 1.0 / (i + 3))).toList());
    ScenarioFile.write(
        scratch("huge.keyrate"),
        Subjects.START.pinned(QubitSchema.INSTANCE).plus(List.of(huge)),
        notices::add);
    assertThat(notices).singleElement().asString().contains("overlays", "left out");
    assertThat(ScenarioFile.read(scratch("huge.keyrate"), SILENT))
        .isEqualTo(Subjects.START.pinned(QubitSchema.INSTANCE));
  }

  @Test
  void fullDiskLeavesTheOldFileWholeAndNoLitter(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(WriteException.class)
        .hasMessageEndingWith("old.csv: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.csv");
  }

  @Test
  void largestScenarioKeepsItsPinsAndItsOverlay() throws IOException {
    Random random = new Random(3);
    Scenario scenario =
        Subjects.START.plus(List.of(new Overlay("lab", List.of(new Point(1e4, 0.1)))));
    for (int pin = 0; pin <= Scenario.MOST_PINS; pin++) {
      List<LossProfile.Sample> rows =
          IntStream.range(0, LossProfile.MOST_ROWS)
              .mapToObj(
                  i ->
                      new LossProfile.Sample(
                          -1e-3 * (i + random.nextDouble()), 20 + 9 * random.nextDouble()))
              .toList();
      Points points = new Points(random.doubles(10_000, 1e-4, 1e-2).boxed().toList());
      scenario =
          (pin == 0 ? scenario : scenario.pinned(QubitSchema.INSTANCE).pinned(LinkSchema.INSTANCE))
              .with(
                  QubitSchema.INSTANCE,
                  scenario.values(QubitSchema.INSTANCE).with(Parameter.POINTS, points))
              .with(
                  LinkSchema.INSTANCE,
                  Link.DEFAULTS.with(LOSS_PROFILE, new LossProfile(rows, Integer::toString)));
    }
    assertThat(scenario.pins(LinkSchema.INSTANCE)).hasSize(Scenario.MOST_PINS);

    ScenarioFile.write(scratch("large.keyrate"), scenario, SILENT);
    assertThat(ScenarioFile.read(scratch("large.keyrate"), SILENT)).isEqualTo(scenario);
    PngFile.write(
        scratch("large.png"),
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
        96,
        ScenarioFile.embedded(scenario, "", SILENT));
    assertThat(ScenarioFile.read(scratch("large.png"), SILENT)).isEqualTo(scenario);
  }
}
