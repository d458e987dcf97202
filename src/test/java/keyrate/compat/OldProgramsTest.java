package keyrate.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import keyrate.Keyrate;
import keyrate.chart.Picture;
import keyrate.chart.Theme;
import keyrate.entropy.Bound;
import keyrate.entropy.Logs;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Headline;
import keyrate.figure.Overlay;
import keyrate.figure.PaperFigure;
import keyrate.figure.PaperReport;
import keyrate.figure.PinLabel;
import keyrate.figure.Point;
import keyrate.figure.Scenario;
import keyrate.figure.Series;
import keyrate.figure.Workbench;
import keyrate.io.Batch;
import keyrate.io.CertificateFile;
import keyrate.io.CsvOutput;
import keyrate.io.FigureCsv;
import keyrate.io.Json;
import keyrate.io.OverlayFile;
import keyrate.io.ParameterText;
import keyrate.io.PngFile;
import keyrate.io.ResultFields;
import keyrate.io.ScenarioFile;
import keyrate.io.Texts;
import keyrate.rate.BadInputException;
import keyrate.rate.BinomialTail;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Bisection;
import keyrate.search.LogScale;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Calls every class of src/compat as a program written against a release does, through released
 * members alone.
 */
@SuppressWarnings("deprecation")
class OldProgramsTest {
  private static final Parameters START = Keyrate.parameters("n=1e5 tangents=12");
  private static final Overlay LAB =
      new Overlay("lab", List.of(new Point(1e4, 0.2), new Point(1e6, 0.5)));

  private final Work work = Work.onAllCores();
  private final List<String> notices = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void everyReleasedMethodOfAMovedClassIsCalledHere() throws IOException {
    JavaClass self = new ClassFileImporter().importClass(OldProgramsTest.class);
    Set<String> called =
        self.getAccessesFromSelf().stream()
            .map(access -> access.getTargetOwner().getName() + " " + access.getName())
            .collect(Collectors.toSet());
    List<String> moved =
        Files.readAllLines(Path.of("src/test/resources/formats/released-api.txt")).stream()
            .filter(
                line ->
                    line.contains("(")
                        && Files.exists(
                            Path.of(
                                "src/compat/java",
                                line.split(" ", -1)[0].replace('.', '/') + ".java")))
            .map(
                line ->
                    line.replace(" static ", " ")
                        .replaceFirst(" \\(.*", "")
                        .replaceFirst(" [A-Z]\\w*$", " <init>"))
            .filter(member -> !member.matches(".* (equals|hashCode|toString|close)"))
            .toList();
    assertThat(moved).hasSizeGreaterThan(100).isSubsetOf(called);
  }

  @Test
  void numerics() {
    assertThat(Logs.log2(8)).isCloseTo(3, within(1e-15));
    assertThat(Logs.log1p(1e-9)).isCloseTo(Math.log1p(1e-9), within(1e-23));
    assertThat(Logs.expm1(1e-9)).isCloseTo(Math.expm1(1e-9), within(1e-23));
    assertThat(Logs.logGrowth(3, 3)).isEqualTo(Logs.LN2);
    assertThat(Logs.binaryEntropy(0.25)).isCloseTo(0.8112781244591328, within(1e-15));
    assertThat(Bisection.last(x -> x * x <= 2, 2, 50).orElseThrow())
        .isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(LogScale.spaced(1, 100, 3)).containsExactly(1.0, 10.0, 100.0);
    // Of the 1,024 ways for ten coins to fall, 11 have more than eight heads.
    assertThat(BinomialTail.above(10, 0.5, 8)).isCloseTo(11.0 / 1024, within(1e-12));
    BinomialTail tail = new BinomialTail(0.02);
    assertThat(tail.quantile(10, 0.5)).isEqualTo(8);
    assertThat(tail.smoothQuantile(1_000_000, 0.1))
        .isCloseTo((double) tail.quantile(1_000_000, 0.1), within(2.0));
  }

  @Test
  void text() {
    assertThat(ParameterText.parse(Parameter.QBER, "2.5%")).isEqualTo(0.025);
    assertThat(
            ParameterText.apply(START, Map.of(ParameterText.ALPHA, "1.01"))
                .get(Parameter.DELTA_ALPHA))
        .isEqualTo(0.01);
    assertThat(ParameterText.choice("theme", List.of(Theme.values()), "DARK"))
        .isEqualTo(Theme.DARK);
    assertThatThrownBy(() -> ParameterText.number("size", "7", size -> size < 5, "below 5"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("size must be below 5, not \"7\"");
    assertThat(ParameterText.print(1e-10)).isEqualTo("1e-10");
    assertThat(Texts.quote(Texts.oneLine("a\nb"))).isEqualTo("\"a b\"");
    assertThat(CsvOutput.line(List.of("a,b", 2.0))).isEqualTo("\"a,b\",2\n");
  }

  @Test
  void resultsAndCertificates() {
    RateResult result = Keyrate.rate(START);
    assertThat(ResultFields.of(result))
        .containsEntry("key_length", 50_200L)
        .containsOnlyKeys(ResultFields.names());
    assertThat(ResultFields.of(START)).containsEntry("n", 100_000L).containsEntry("gamma", null);
    CertificateFile.write(folder.resolve("c.json"), result);
    assertThat(Verifier.check(Json.read(folder.resolve("c.json"))).keyLength()).isEqualTo(50_200);
    assertThatThrownBy(() -> CertificateFile.requireCertified(START.as(Bound.ANSATZ)))
        .hasMessageContaining("not certified");
  }

  @Test
  void batches() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("b.csv"), "size,qber,who\n100000.4,0.025,me\nmany,0.025,you\n");
    assertThatThrownBy(() -> new Batch(file, Parameters.DEFAULTS).close())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--columns \"n=");
    try (Batch batch = new Batch(file, START, Set.of(), "n=size")) {
      List<String> keys = new ArrayList<>();
      batch.run(work, row -> row.get("who") + " " + row.get("key_length"), keys::addAll);
      assertThat(keys).containsExactly("me 50200", "you null");
      assertThat(List.of(batch.rows(), batch.failures())).containsExactly(2L, 1L);
      assertThat(batch.carriedColumns()).isEqualTo(batch.unknownColumns()).containsExactly("who");
      assertThat(batch.columnNotice().orElseThrow()).contains("who");
      assertThat(batch.rowNotices()).anyMatch(notice -> notice.contains("round"));
      assertThat(Batch.columns()).contains("rate", Batch.ERROR);
    }
  }

  @Test
  void scenariosKeepTheirPinsAndOverlays() {
    Scenario scenario =
        Scenario.START
            .pinned()
            .linkPinned()
            .with(START.with(Parameter.QBER, 0.03))
            .plus(List.of(LAB));
    assertThat(scenario.pins()).containsExactly(START);
    assertThat(scenario.pinNames()).containsExactly("pin 1: T = 0.025");
    assertThat(scenario.linkPinNames()).containsExactly("pin 1: no difference here");
    assertThat(scenario.overlays()).containsExactly(LAB);
    assertThat(scenario.withPins(scenario.pins(), List.of()))
        .isEqualTo(new Scenario(scenario.parameters(), List.of(START), List.of(LAB)));
    assertThat(scenario.withOverlays(List.of()).linkPins()).hasSize(1);
    assertThat(Scenario.of(Parameters.DEFAULTS).drawable().parameters().get(Parameter.N))
        .isEqualTo(Scenario.STARTING_ROUNDS);
    assertThat(Scenario.planInputs(START).has(Parameter.HONEST_QBER)).isTrue();

    Scenario named =
        scenario.withPinLabels(List.of(new PinLabel(2, "old")), scenario.linkPinLabels());
    Path file = folder.resolve("s." + ScenarioFile.EXTENSION);
    ScenarioFile.write(file, named, notices::add);
    assertThat(ScenarioFile.read(file, notices::add)).isEqualTo(named);
    ScenarioFile.write(file, named, Map.of("tab", "plan"), notices::add);
    assertThat(ScenarioFile.json(file)).containsEntry("view", Map.of("tab", "plan"));
    PinLabel label =
        ScenarioFile.parse(ScenarioFile.json(file), "s", notices::add).pinLabels().get(0);
    assertThat(label.style() + " " + label.name()).isEqualTo("2 old");
    assertThat(notices).isEmpty();
  }

  @Test
  void figuresAndTheirFiles() {
    Scenario scenario = Scenario.START.plus(List.of(LAB));
    FigureKind kind = FigureKind.named("keyrate");
    assertThat(FigureKind.all()).hasSize(28).containsOnlyOnce(FigureKind.KEYRATE);
    assertThat(kind).isSameAs(FigureKind.KEYRATE);
    assertThat(List.of(kind.showsLink(), FigureKind.DISTANCE.showsLink()))
        .containsExactly(false, true);
    assertThat(kind.overlayAxis()).contains("n");
    assertThat(kind.unused(START)).containsKey(Parameter.SEED).doesNotContainKey(Parameter.QBER);
    assertThat(FigureKind.BUDGET.inputs(scenario)).isEqualTo(Scenario.START);

    Figure figure = new Workbench().build(kind, scenario, work);
    assertThat(figure.find("today").orElseThrow().points().get(0).y())
        .isEqualTo(Keyrate.rate(START).rate());
    Path table = folder.resolve("f.csv");
    FigureCsv.write(table, figure);
    assertThat(FigureCsv.tabbed(figure)).startsWith("series\tn\trate");
    assertThat(OverlayFile.read(table))
        .contains(LAB)
        .isEqualTo(OverlayFile.read(table, "rate=rate", notice -> {}))
        .isEqualTo(OverlayFile.read(table, List.of("n"), "", notice -> {}))
        .isEqualTo(OverlayFile.read(table, List.of("n"), "", scenario, notice -> {}));

    Picture picture = Picture.sized(300, 200, 2, Theme.DARK);
    assertThat(picture)
        .isEqualTo(
            new Picture(
                picture.width(),
                picture.height(),
                picture.scale(),
                picture.textSize(),
                picture.theme()));
    BufferedImage image = picture.draw(figure);
    assertThat(List.of(image.getWidth(), image.getHeight()))
        .containsExactly(600, 400)
        .containsExactly(picture.pixelWidth(), picture.pixelHeight());
    Path png = folder.resolve("f.png");
    PngFile.write(png, image, picture.dpi(), scenario, notices::add);
    assertThat(ScenarioFile.read(png, notices::add)).isEqualTo(scenario);
    PngFile.write(png, image, 96, ScenarioFile.embedded(scenario, kind, notices::add));
    assertThat(ScenarioFile.json(png)).containsEntry("figure", "keyrate");
    assertThat(ScenarioFile.embedded(scenario, notices::add))
        .contains("lab")
        .doesNotContain("figure");
    assertThat(notices).isEmpty();
  }

  @Test
  void copiesOfAFiguresPartsAreEqualToThem() {
    Figure figure = Keyrate.figure("keyrate", START);
    for (Series one : figure.series()) {
      assertThat(
              new Series(one.id(), one.label(), one.role(), one.mark(), one.points(), one.style()))
          .isEqualTo(one)
          .hasSameHashCodeAs(one)
          .hasToString(one.toString())
          .isNotEqualTo(new Series(one.id(), one.label(), one.role(), one.mark(), List.of()));
    }
    Axis x = figure.view().x();
    assertThat(new Axis(x.key(), x.label(), x.log(), x.min(), x.max(), x.categories()))
        .isEqualTo(x)
        .hasSameHashCodeAs(x)
        .hasToString(x.toString())
        .isNotEqualTo(x.over(1, 2));
    assertThat(new Axis("rate", "", false, 0, 1, List.of()).show(0.12345678)).isEqualTo("0.123456");
  }

  @Test
  void workbenchesAndHeadlines() {
    AtomicInteger searches = new AtomicInteger();
    Workbench bench =
        new Workbench(
            (problem, job) -> {
              searches.incrementAndGet();
              return Search.quick(problem, job);
            });
    bench.build(FigureKind.KEYRATE, Scenario.START, work);
    assertThat(searches).hasValueGreaterThan(10);
    assertThat(bench.forDrafts().today(START, work).result().keyLength()).isEqualTo(50_200);
    assertThat(bench.plan(START, work).result().keyLength())
        .isEqualTo(Keyrate.plan(Scenario.planInputs(START)).result().keyLength());

    Headline headline = Headline.of(START, bench, work);
    assertThat(headline.summary()).endsWith("50,200 key bits");
    assertThat(headline.tangentPoints()).hasSize(12);
    assertThat(Keyrate.rate(headline.offer().orElseThrow()).keyLength())
        .isGreaterThan(50_200 + headline.gapBits());
    assertThat(Headline.of(START, 2, bench, work).offer()).isEmpty();
    assertThat(new Headline(headline.result(), "a", headline.detail(), List.of(), 0).detail())
        .contains("tight method");
  }

  @Test
  void thePaper() {
    Workbench bench = new Workbench();
    PaperFigure third = PaperFigure.all().get(2);
    assertThat(third)
        .isEqualTo(
            new PaperFigure(
                third.kind(), "3. Certified against heuristic rates", third.settings()));
    assertThat(PaperFigure.all()).extracting(PaperFigure::title).hasSize(9).doesNotHaveDuplicates();
    assertThat(third.title())
        .contains(
            bench.build(third.kind(), Scenario.of(third.settings()), work).title().substring(0, 9));
    assertThat(PaperReport.write(bench, work)).contains("Goh and Tan", "0.6345");
  }
}
