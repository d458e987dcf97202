package keyrate.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.Overlays;
import keyrate.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each limit in a real process with a 64 MB heap, on input that is larger than that where it can
 * be.
 */
@Tag("slow")
class LimitsTest {
  @TempDir Path folder;

  private Run small(Object... args) throws Exception {
    return Run.process(folder, List.of("-Xmx64m"), args);
  }

  private Path file(String name, String start, String repeated, int times) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(start);
      for (int i = 0; i < times; i++) {
        out.write(repeated);
      }
    }
    return folder.resolve(name);
  }

  @Test
  void jsonHasASizeAndADepth() throws Exception {
    small(
            "rate",
            "--scenario",
            file("big.json", "{\"format\":1,\"x\":\"", "x".repeat(1000), 80_000))
        .refused(2, "4 MB");
    small("rate", "--scenario", file("many.json", "{\"format\":1,\"x\":[", "11,", 1_300_000))
        .refused(2, "750000 values");
    small("verify", file("deep.json", "{\"a\":", "[", 32)).refused(1, "32 levels");
    Path deepest =
        Files.writeString(
            folder.resolve("ok.json"),
            "{\"format\":1,\"n\":1000,\"a\":" + "[".repeat(31) + "]".repeat(31) + "}");
    assertThat(Run.of("rate --scenario", deepest).status()).isZero();
  }

  @Test
  void csvLineHasALength() throws Exception {
    small("batch", file("long.csv", "n\n1000\n", "9".repeat(1000), 80_000))
        .refused(2, "row 3", "64 KB");
    small("batch", file("quote.csv", "n\n\"", "1000\n".repeat(200), 80_000)).refused(2, "64 KB");
    Run late =
        small(
            "batch",
            file("late.csv", "n,gamma,alpha\n" + "1000,0.3,1.3\n".repeat(20_000), "x", 70_000));
    late.refused(2, "row 20002", "64 KB");
    assertThat(late.rows()).hasSize(20_000);
  }

  @Test
  void overlayHasARowCount() throws Exception {
    small(
            "figure",
            "keyrate",
            "--overlay",
            file("many.csv", "n,rate\n", "1000,0.5\n", 100_001),
            "--out",
            folder.resolve("k.csv"))
        .refused(2, "100000 rows");
    assertThat(Overlays.read(file("most.csv", "n,rate\n", "1000,0.5\n", 100_000)).get(0).points())
        .hasSize(100_000);
  }

  @Test
  void imageHasAnArea() throws Exception {
    small(
            "figure",
            "keyrate",
            "--width",
            "1e6",
            "--height",
            "1e6",
            "--out",
            folder.resolve("k.png"))
        .refused(2, "50 megapixels");
    small("figure", "keyrate", "--scale", "9", "--out", folder.resolve("k.png"))
        .refused(1, "memory");
    Run.of("figure budget --scale 0.2 --out", folder.resolve("k.png")).clean();
    ByteBuffer png =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("k.png")))
            .putInt(16, 60_000)
            .putInt(20, 60_000);
    small("rate", "--scenario", Files.write(folder.resolve("k.png"), png.array()))
        .refused(2, "50 megapixels");
  }

  @Test
  void batchStreamsAMillionRowsInOrder() throws Exception {
    Path input =
        Files.write(
            folder.resolve("million.csv"),
            IntStream.rangeClosed(0, 1_000_000)
                .mapToObj(i -> i == 0 ? "n,gamma,alpha" : (1_000_000 + i) + ",0.03,1.002")
                .toList());
    small("batch", input).clean();
    try (Stream<String> lines = Files.lines(folder.resolve("stdout"))) {
      AtomicInteger row = new AtomicInteger();
      assertThat(
              lines
                  .skip(1)
                  .filter(
                      line ->
                          line.startsWith(
                              "bb84,improved,tangent," + (1_000_000 + row.incrementAndGet()) + ","))
                  .count())
          .isEqualTo(1_000_000);
    }
  }

  @Test
  void largestGridNeedsLittleMemory() throws Exception {
    Run run =
        small(
                "optimize",
                "--n",
                "1e4,1e8",
                "--search",
                "grid",
                "--grid",
                "2000",
                "--tangents",
                "10000",
                "--format",
                "csv")
            .clean();
    assertThat(Tables.number(run.rows().get(1), "rate")).isBetween(0.6345, 0.634568945618);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void largestOverlayIsDrawnInASmallHeap(String format) throws IOException, InterruptedException {
    Random random = new Random(1);
    Path overlay =
        Files.write(
            folder.resolve("large.csv"),
            IntStream.rangeClosed(0, 100_000)
                .mapToObj(
                    i ->
                        i == 0
                            ? "series,n,rate"
                            : "s"
                                + i % 10_000
                                + ","
                                + Math.pow(10, 2 + 13 * random.nextDouble())
                                + ","
                                + 0.6 * random.nextDouble())
                .toList());
    Path out = folder.resolve("large." + format);
    Run run =
        Run.process(
            folder, List.of("-Xmx64m"), "figure", "keyrate", "--overlay", overlay, "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.size(out)).isGreaterThan(200_000);
  }

  @Test
  void svgOpensWithAnImageLargerThanTheHeap() throws Exception {
    Path svg =
        file(
            "edited.svg",
            "<svg xmlns:k='urn:keyrate-explorer:scenario'><image href='data:image/png;base64,",
            "A".repeat(1000),
            80_000);
    small("rate", "--scenario", Files.writeString(svg, "'/>", APPEND))
        .refused(2, "holds no scenario");
    Files.writeString(
        svg,
        """
        <!-- <k:scenario>{"format": 1, "n": 1000}</k:scenario> -->
        <k:scenario>{&quot;format&quot;: 1, <![CDATA["n": 54321]]>}</k:scenario></svg>
        """,
        APPEND);
    assertThat(small("rate", "--format", "csv", "--scenario", svg).clean().row())
        .containsEntry("n", "54321");
    small(
            "rate",
            "--scenario",
            file("large.svg", "<svg><scenario>{\"x\":\"", "x".repeat(1000), 80_000))
        .refused(2, "4 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf", "csv"})
  void thousandsOfLongLabelsAreDrawnInASmallHeap(String format) throws Exception {
    Path overlay = folder.resolve("labels.csv");
    try (Writer out = Files.newBufferedWriter(overlay)) {
      out.write("series,n,rate\n");
      for (int i = 0; i < 9000; i++) {
        // They differ only in the part that is cut.
        out.write(
            "β".repeat(100)
                + i
                + "x".repeat(i < 300 ? 63_000 : 4000)
                + "β".repeat(20)
                + ",1000,0.5\n");
      }
    }
    Path out = folder.resolve("figure." + format);
    Run run = small("figure", "keyrate", "--overlay", overlay, "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out).isNotEmptyFile();
    if (format.equals("csv")) {
      assertThat(Overlays.read(out)).filteredOn(one -> one.name().startsWith("β")).hasSize(9000);
    }
  }
}
