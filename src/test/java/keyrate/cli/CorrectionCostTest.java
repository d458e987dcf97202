package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What error correction cost, however a file writes it. */
class CorrectionCostTest {
  private static final String PLAN =
      "link --format csv --scenario src/test/resources/as-saved/counts-plan.json --counts -";
  private static final long[][] COUNTS = {
    {9_573_000, 117_000, 1190}, {210_600, 2573, 27}, {32, 0, 0}
  };
  private static final List<String> NAMES = List.of("signal", "decoy", "vacuum");

  /** The key before error correction. */
  private static final long GROSS = 3_940_914;

  /** Writes a row for each intensity, and for a fourth cell a row of totals. */
  private static String byIntensity(List<String> cells, Random order) {
    List<String> rows = new ArrayList<>();
    for (int k = 0; k < cells.size(); k++) {
      rows.add(
          (k < 3
                  ? "%s,%s,%s,%s,".formatted(NAMES.get(k), COUNTS[k][0], COUNTS[k][1], COUNTS[k][2])
                  : "Total,9783632,119573,1217,")
              + cells.get(k));
    }
    Collections.shuffle(rows, order);
    return "intensity,key,pass,fail,ec_bits\n" + String.join("\n", rows);
  }

  /** Writes a row for each cell, which is a whole run unless its name is Total. */
  private static String byRun(String... namesAndCells) {
    StringBuilder table = new StringBuilder("run,ec_bits");
    NAMES.forEach(name -> table.append(",key_%1$s,pass_%1$s,fail_%1$s".formatted(name)));
    for (String start : namesAndCells) {
      table.append('\n').append(start);
      if (!start.startsWith("Total")) {
        Arrays.stream(COUNTS)
            .flatMapToLong(Arrays::stream)
            .forEach(count -> table.append(',').append(count));
      }
    }
    return table.toString();
  }

  private static Run run(String cells) {
    return Run.piped(byIntensity(List.of(cells.split(",", -1)), new Random(1)), PLAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "300000,300000,300000,900000",
        ",,,900000",
        "450000,450000,",
        "880000,20000,0,",
        "900000,,,-"
      })
  void partsAddUp(String cells) {
    Run run = run(cells);
    assertThat(run.row()).containsEntry("key_length", "3040914");
    assertThat(run.err()).doesNotContain("paid once");
  }

  @ParameterizedTest
  @ValueSource(strings = {"900000,900000,900000", "900000,900000,900000,900000"})
  void valueInEveryRowIsPaidOnceAndSaysSo(String cells) {
    Run run = run(cells);
    assertThat(run.row()).containsEntry("key_length", "3040914");
    assertThat(run.err()).contains("paid once", "total of 2700000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"780000,20000,0,900000", "800000,,,900000", "450000,450000,,450000"})
  void totalThatIsNotTheSumIsRefused(String cells) {
    run(cells).refused(2, "total of ec_bits");
  }

  @Test
  void eachRunOfATablePaysTheLargerOfFileAndOption() {
    Run run = Run.piped(byRun("a,500000", "b,", "c,1000000"), PLAN + " --ec-bits 900000");
    assertThat(run.rows())
        .extracting(row -> row.get("key_length"))
        .containsExactly("3040914", "3040914", "2940914");
    assertThat(run.err()).contains("row 2: The file says", "row 4: The file says");
    Run.piped(byRun("a,500000", "b,900000", "Total,1800000"), PLAN)
        .refused(2, "total of ec_bits is 1800000");
  }

  @Test
  void optionMustCoverWhatTheTotalOfATableLeaves() {
    String table = byRun("a,", "b,", "Total,1800000");
    assertThat(Run.piped(table, PLAN + " --ec-bits 900000").rows())
        .extracting(row -> row.get("key_length"))
        .containsExactly("3040914", "3040914");
    assertThat(Run.piped(table, PLAN + " --ec-bits 899999").rows())
        .hasSize(2)
        .allMatch(row -> row.get("error").contains("leaves 900000 for each run"));
  }

  @Test
  void bytesAndASecondColumnAreNeverPaidInPlaceOfTheBits() {
    String bytes =
        byIntensity(List.of("112500", "", ""), new Random(1)).replace("ec_bits", "ec_bits (bytes)");
    assertThat(Run.piped(bytes, PLAN).err())
        .contains("\"ec_bits (bytes)\" is not read", "is missing");
    Run.piped(bytes, PLAN + " --columns ec_bits=5").refused(2, "is in bytes");
    String two =
        byIntensity(List.of("800000,900000", "", ""), new Random(1))
            .replace("ec_bits", "ec_bits,leak_ec");
    Run.piped(two, PLAN).refused(2, "two columns for ec_bits");
  }

  @Test
  void droppedZeroGetsANoticeFromTheTestsErrors() {
    assertThat(run("90000,,").err()).contains("error rate of 1%", "ec_bits is only 90000");
    run("900000,,").clean();
  }

  /**
   * The true cost stands in the file or in the option, and the other may be anything below it.
   * Parts may be missing or mistyped wherever there is a total to show that.
   */
  @Property(tries = 300, seed = "27")
  void noWayOfWritingARunGivesMoreKeyThanItsPlainForm(@ForAll Random random) {
    long cost = 6L * (100_000 + random.nextInt(100_000));
    long cut = random.nextBoolean() ? cost / 2 : (long) (cost * random.nextDouble());
    boolean inOption = random.nextInt(3) == 0;
    long stated = inOption ? cut : cost;
    List<List<Long>> splits =
        List.of(
            List.of(stated, 0L, 0L),
            List.of(cut, stated - cut, 0L),
            List.of(stated / 3, stated / 3, stated - 2 * (stated / 3)),
            List.of(stated, stated, stated));
    int form = random.nextInt(splits.size());
    List<String> cells = new ArrayList<>();
    splits
        .get(form)
        .forEach(part -> cells.add(part == 0 && random.nextBoolean() ? "" : part.toString()));
    Collections.shuffle(cells, random);
    // Equal thirds with no total cannot be told from a repeated whole.
    boolean total = form == 2 || random.nextBoolean();
    boolean slip = total && random.nextBoolean();
    if (slip) {
      cells.replaceAll(
          cell -> random.nextBoolean() ? cell : random.nextBoolean() ? "" : Long.toString(cut / 3));
    }
    if (total) {
      cells.add(Long.toString(stated));
    }
    String table =
        switch (random.nextInt(6)) {
          case 0 -> byRun("a," + stated, "b," + stated);
          case 1 -> byRun("a,", "Total," + stated);
          default -> byIntensity(cells, random);
        };
    Run run =
        Run.piped(
            table,
            PLAN
                + (inOption
                    ? " --ec-bits " + cost
                    : random.nextBoolean() ? " --ec-bits " + cut : ""));
    if (slip && run.status() != 0) {
      run.refused(2, "total of ec_bits");
    } else {
      assertThat(run.rows())
          .as(table + run.err())
          .isNotEmpty()
          .allMatch(row -> Long.parseLong(row.get("key_length")) == GROSS - cost);
    }
  }
}
