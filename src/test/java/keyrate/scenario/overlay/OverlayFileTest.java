package keyrate.scenario.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import keyrate.Overlays;
import keyrate.text.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Overlays as real tools write them. In the tables, ⏎ ends a line and → is a tab. */
class OverlayFileTest {
  private final List<String> notices = new ArrayList<>();
  @TempDir Path folder;

  private String read(Path file, String columns) {
    return Overlays.read(file, columns, notices::add).stream()
        .map(
            one ->
                one.name()
                    + ": "
                    + one.points().stream()
                        .map(point -> Values.print(point.x()) + " " + point.y())
                        .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("f.csv"), text.replace('⏎', '\n').replace('→', '\t'));
  }

  private static Path sample(String name) {
    return Path.of("src/test/resources/as-saved/overlay-" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hash-name.csv|#1 lab: 10000 0.1; #2 lab: 100000 0.2|",
        "missing-values.csv|: 10000 0.37|column 1 is not read;skipped 1 row",
        "spaces.txt|: 10000 0.37, 100000 0.52|",
        "no-header.csv|: 1023.4187 0.0213, 10233.871 0.3771, 98765.432 0.5266|no header",
        "row-names.tsv|: 10000 0.37, 100000 0.52|column 1 is not read",
        "side-by-side.csv|curve A: 1000 0.02, 10000 0.37; curve B: 2000 0.1, 20000 0.4|X and Y",
        "star-caret.csv|: 10000 0.37, 100000 0.52|"
      })
  void sampleIsReadRightly(String name, String curves, String notice) {
    assertThat(read(sample(name), "")).endsWith(curves);
    assertThat(notices)
        .zipSatisfy(
            notice == null ? List.<String>of() : List.of(notice.split(";", -1)),
            (text, words) -> assertThat(text).contains(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,rate (%)⏎1e4,37",
        "n,rate⏎millions,bits/round⏎0.01,0.37",
        "n,Key rate (bits per pulse)⏎1e4,0.37",
        "     n   key rate⏎ 10000       0.37⏎ 20000",
        "1e4 0.37",
        "1e4→0.37",
        "10000,0; 0,37",
        "10000,0 0,37",
        "# digitised by eye⏎1e4,0.37",
        "1e3,NaN⏎1e4,0.37⏎1e5,-inf⏎NA,0.1⏎1e6,#N/A⏎1e7,",
        "x,y⏎1e4,0.37",
        "n rate⏎1 1e4 0.37",
        "n,rate,rate error⏎1e4,0.37,0.01",
        "Rate against n⏎n rate⏎1e4 0.37",
        "% n rate⏎1e4 0.37",
        "n,rate⏎\"10,000\",0.37"
      })
  void everyFormGivesTheSamePoint(String text) throws IOException {
    assertThat(read(file(text), "")).isEqualTo("f: 10000 0.37");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,,B,⏎n,rate,n,rate⏎1e3,0.1,1e4,0.2⏎,,1e5,0.3|A: 1000 0.1; B: 10000 0.2, 100000 0.3",
        "n,rate,n,rate⏎1e3,0.1,1e4,0.2|f: 1000 0.1; f 2: 10000 0.2",
        "n,rate,n.1,rate.1⏎1e3,0.1,1e4,0.2|f: 1000 0.1; rate.1: 10000 0.2",
        "n,rate A,rate B (%)⏎1e3,0.1,20|rate A: 1000 0.1; rate B (%): 1000 0.2",
        "n_a,rate_a,n_b,rate_b⏎1e3,0.1,1e4,0.2|rate_a: 1000 0.1; rate_b: 10000 0.2",
        "series  n    rate⏎lab A   1e3  0.1⏎lab B   1e4  0.2|lab A: 1000 0.1; lab B: 10000 0.2",
        "n,rate⏎12.500,0.1|f: 12500 0.1",
        "n,rate 1%,rate 5%,rate (10%)⏎1e4,0.5,0.2,0.1|rate 1%: 10000 0.5; rate 5%: 10000 0.2; rate"
            + " (10%): 10000 0.1",
        "n,rate (0.01),rate (0.1)⏎1e4,0.5,0.2|rate (0.01): 10000 0.5; rate (0.1): 10000 0.2",
        "n,rate_reproduced,rate 3 dB⏎1e4,0.5,0.2|rate_reproduced: 10000 0.5; rate 3 dB: 10000 0.2",
        "n,rate,rate⏎,%,%⏎,A,B⏎1e4,50,20|A: 10000 0.5; B: 10000 0.2",
        "'# n rate⏎10 0.1⏎20 0.3⏎⏎⏎# n rate⏎10 0.2⏎20 0.4'|f: 10 0.1, 20 0.3; f 2: 10 0.2, 20 0.4",
        "10 0.1⏎20 0.3⏎⏎10 0.2⏎20 0.4|f: 10 0.1, 20 0.3; f 2: 10 0.2, 20 0.4",
        "n,rate⏎10,0.1⏎20,0.2⏎⏎30,0.3|f: 10 0.1, 20 0.2, 30 0.3",
        "n,rate⏎316.228,0.1⏎3162.278,0.2|f: 316.228 0.1, 3162.278 0.2"
      })
  void curvesAreToldApart(String text, String curves) throws IOException {
    assertThat(read(file(text), "")).isEqualTo(curves);
  }

  @Test
  void unclearColumnsAreListedAndCanBeChosen() throws IOException {
    assertThatThrownBy(() -> read(sample("other-names.csv"), ""))
        .hasMessageContaining("\"block size\", \"loss dB\", \"SKR\"");
    assertThat(read(sample("other-names.csv"), "n=block size,rate=SKR"))
        .endsWith(": 10000 0.37, 1000000 0.59");
    assertThat(read(file("n,A,B⏎1e3,0.1,0.2"), "rate=A,rate=B"))
        .isEqualTo("A: 1000 0.1; B: 1000 0.2");
    for (String text : List.of("1e3,0.1,0.2", "n,error rate,click rate⏎1e3,0.1,0.2")) {
      assertThatThrownBy(() -> read(file(text), "")).hasMessageContaining("--columns");
    }
  }

  @Test
  void curveThatIsLeftOutIsNamed() throws IOException {
    assertThat(read(file("n,rate,rate_tight,rate_err⏎1e4,0.1,0.2,0.01"), ""))
        .isEqualTo("f: 10000 0.1");
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("\"rate_tight\" and \"rate_err\" are not read", "draws several");
  }

  @Test
  void seriesHaveALimit() throws IOException {
    String most =
        IntStream.range(0, 10_000)
            .mapToObj(i -> i + ",1e4,0.1⏎")
            .collect(Collectors.joining("", "series,n,rate⏎", ""));
    assertThat(Overlays.read(file(most))).hasSize(10_000);
    assertThatThrownBy(() -> read(file(most + "x,1e4,0.1"), ""))
        .hasMessageContaining("10000 series");
  }
}
