package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import keyrate.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts as laboratories keep them. In the tables, ⏎ ends a line. */
class CountsTest {
  private static final String SAMPLES = "src/test/resources/as-saved/counts-";
  private static final String PLAN =
      "link --format csv --source decoy --pulses 1e9 --signal 0.7 --decoy 0.1 --vacuum 0 --p-signal"
          + " 0.85 --p-decoy 0.13 --p-key-basis 0.9";
  private static final String RUN = PLAN + " --ec-bits 900000";
  private static final String KEY = "3040914";
  private static final String ROWS =
      "⏎signal,9573000,117000,1190⏎decoy,210600,2573,27⏎vacuum,32,0,0";
  private static final String WIDE =
      "n_key_signal,n_key_decoy,n_key_vacuum,n_test_signal,n_test_decoy,n_test_vacuum,m_test_signal,m_test_decoy,m_test_vacuum";
  private static final String CELLS = "9573000,210600,32,118190,2600,0,1190,27,0";

  private static Run run(String command, String table) {
    return Run.piped(table.replace('⏎', '\n'), command + " --counts -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"detections-errors", "by-value", "one-row"})
  void eachLayoutGivesTheSameKey(String sample) {
    assertThat(Run.of(RUN + " --counts", SAMPLES + sample + ".csv").row())
        .containsEntry("key_length", KEY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intensity,n_X,n_Z,m_Z⏎mu1,9573000,118190,1190⏎mu2,210600,2600,27⏎mu3,32,0,0",
        "State,Z detections,X detections,X errors⏎ν,210600,2600,27⏎μ,9573000,118190,1190⏎ω,32,0,0",
        ",nZ,nX,mX⏎0.70,9573000,118190,1190⏎0.10,210600,2600,27⏎0.00,32,0,0⏎Total,9783632,120790,1217",
        "μ;key;test;test errors⏎0,7;9573000;118190;1190⏎0,1;210600;2600;27⏎0;32;0;0",
        "intensity,key,pass,fail⏎0.7,9573000,117.000,1.190⏎0.1,210.600,2.573,27⏎0,32,0,0",
        "intensity,key,pass,fail,test⏎signal (μ=0.7),9573000,117000,1190,A⏎mu ="
            + " 0.1,210600,2573,27,B⏎vac,32,0,0,C",
        "nZ_mu1,nZ_mu2,nZ_mu3,nX_mu1,nX_mu2,nX_mu3,mX_mu1,mX_mu2,mX_mu3,nZ⏎" + CELLS + ",9783632",
        "fail,pass,key,intensity⏎1190,117000,9573000,signal⏎27,2573,210600,decoy⏎0,0,32,vacuum⏎1217,119573,9783632,Total",
        "key_0.7,key_0.1,key_0,test_0.7,test_0.1,test_0,fail_0.7,fail_0.1,fail_0⏎" + CELLS
      })
  void otherNamesGiveItToo(String table) {
    Run run = run(RUN, table);
    assertThat(run.out()).as(run.err()).isNotEmpty();
    assertThat(run.row()).containsEntry("key_length", KEY);
  }

  @Test
  void errorsNeverCountAsPassesToo() {
    Run run =
        Run.of(
            RUN + " --columns key=n_Z,pass=n_X,fail=m_X --counts",
            SAMPLES + "detections-errors.csv");
    assertThat(run.row()).containsEntry("key_length", KEY);
    assertThat(run.err()).contains("errors are taken off");
  }

  @Test
  void keyBasisIsNamedOrAskedFor() {
    assertThat(Run.of(RUN + " --counts", SAMPLES + "detections-errors.csv").err())
        .contains("Z is taken as the key basis");
    String even = RUN.replace("basis 0.9", "basis 0.5").replace("900000", "280000");
    String table =
        "intensity,n_Z,m_Z,n_X,m_X⏎signal,2954000,29800,2955000,59000⏎decoy,65000,680,65100,1300⏎vacuum,10,5,10,5";
    run(even, table).refused(2, "whether Z or X", "--columns key=Z");
    // The basis with more errors makes the worse test.
    assertThat(Tables.number(run(even + " --columns key=Z", table).row(), "key_length"))
        .isPositive()
        .isLessThan(Tables.number(run(even + " --columns key=x", table).row(), "key_length"));
    String rare = RUN.replace("basis 0.9", "basis 0.1");
    assertThat(Run.of(rare + " --counts", SAMPLES + "detections-errors.csv").err())
        .contains("X is taken as the key basis");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "intensity,key,pass,fail"
            + ROWS
            + "⏎Total,9783632,119573,1218|row 5: its total of fail is 1218, but the other rows add"
            + " up to 1217",
        "intensity,key,pass,fail⏎0.75,9573000,117000,1190|signal (0.7), decoy (0.1), vacuum (0),"
            + " not \"0.75\"",
        "intensity,key,pass,fail⏎decoy (0.7),9573000,117000,1190|must be one of the plan's",
        "intensity,key,test,fail⏎signal,9573000,1000,1190⏎decoy,1,1,1⏎vacuum,0,0,0|the errors come"
            + " to 1190, but there are 1000",
        "intensity,n_Z,n_X,error rate X" + ROWS + "|number of its test errors",
        "intensity,key (thousands),pass,fail" + ROWS + "|unit that scales",
        "n_key_signal,n_key_decoy,n_test_signal,n_test_decoy,m_test_signal,m_test_decoy⏎9,9,9,9,1,1|the"
            + " intensity vacuum needs",
        WIDE + ",key_mu1⏎" + CELLS + ",7|two columns for one count",
        WIDE + ",pulses⏎" + CELLS + ",2e9|pulses differ from the plan's",
        "key,pass,fail⏎9573000,117000,1190|no column intensity",
        "intensity,n_Z,n_X,errors X D,errors X"
            + " A⏎signal,9573000,118190,600,590⏎decoy,210600,2600,13,14⏎vacuum,32,0,0,0|number of"
            + " its test errors",
        "intensity,n_Z,n_X,m_X+,m_X-⏎signal,9573000,118190,600,590⏎decoy,210600,2600,13,14⏎vacuum,32,0,0,0|number"
            + " of its test errors",
        "intensity,n_Z,n_X,m_X,key"
            + " bits⏎signal,9573000,118190,1190,7⏎decoy,210600,2600,27,7⏎vacuum,32,0,0,7|two"
            + " columns give one count",
        "intensity,N_Z,M_Z,N_X,M_X⏎signal,688500000,9573000,8500000,118190⏎decoy,105300000,210600,1300000,2600⏎vacuum,16200000,32,200000,0|pulses"
            + " sent",
        "intensity,mu,key,pass,fail⏎signal,0.7,9573000,117000,1190⏎decoy,0.11,210600,2573,27|row 3:"
            + " its decoy of 0.11 differs",
        WIDE + ",p_signal⏎" + CELLS + ",0.846|its p_signal of 0.846 differs",
        WIDE + ",p_signal⏎" + CELLS + ",0.8|its p_signal of 0.8 differs"
      })
  void slipIsRefusedWithItsCause(String table, String cause) {
    run(RUN, table).refused(2, cause);
  }

  /** An intensity that is 1% off has given 7% too much key. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.7|0.694||refused",
        "0.7|0.703||refused",
        "0.7|0.69 ± 0.01||refused",
        "0.7034|0.700||refused",
        "0.7|1||refused",
        "0.7034|0.70||rounded",
        "0.7034|0,703||rounded",
        "0.72|0.7||rounded",
        "0.7|0.703|--intensity-tolerance 1% --vacuum-leak 1e-6|covered",
        "0.7|0.7000||covered"
      })
  void intensityIsThePlansWithinItsToleranceOrItsDigits(
      String planned, String written, String options, String verdict) {
    String command =
        RUN.replace("signal 0.7", "signal " + planned) + (options == null ? "" : " " + options);
    String counts = ";9573000;117000;1190⏎decoy;0.1;210600;2573;27⏎vacuum;0;32;0;0";
    for (String table :
        List.of(
            "intensity;mu;key;pass;fail⏎signal;" + written + counts,
            "intensity;mu;key;pass;fail⏎" + written + ";" + counts)) {
      Run run = run(command, table);
      switch (verdict) {
        case "refused" -> run.refused(2, "the plan's", written);
        case "rounded" -> {
          assertThat(run.err()).contains("taken for the plan's signal of " + planned);
          assertThat(run.status()).isZero();
        }
        default -> run.clean();
      }
    }
  }

  @Test
  void eachRunOfATableGetsItsOwnResult() {
    Run run =
        run(
            RUN,
            "day,"
                + WIDE
                + ",ec_bits⏎Mon,"
                + CELLS
                + ",⏎Tue,"
                + CELLS
                + ",1000000⏎Wed,"
                + CELLS.replace("118190", "11819")
                + ",⏎Thu,"
                + CELLS.replace("27", "-1")
                + ",");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.rows())
        .extracting(row -> row.get("day") + " " + row.get("key_length"))
        .containsExactly("Mon 3040914", "Tue 2940914", "Wed ", "Thu ");
    assertThat(run.rows().get(2).get("error")).contains("only a sample");
    assertThat(run.rows().get(3).get("error")).contains("row 5", "m_test_decoy");
    run(RUN + " --certificate -", WIDE + "⏎" + CELLS + "⏎" + CELLS).refused(2, "for one run");
    assertThat(run(PLAN, WIDE + ",ec_bits⏎" + CELLS + ",900000").clean().row())
        .containsEntry("key_length", KEY);
  }

  @Test
  void testsThatWereNeverCountedGiveNoKey() {
    Run.of(PLAN + " --ec-bits 2610000 --counts", SAMPLES + "test-sampled.csv")
        .refused(2, "no certified key", "only a sample", "basis probabilities");
    // Fewer errors can only raise what the witness proves, so the guard alone refuses this.
    String proof = run(RUN + " --certificate -", "intensity,key,pass,fail" + ROWS).out();
    Run.piped(proof.replace("117000, 1190", "100000, 0"), "verify -").refused(1, "far fewer tests");
    Run.piped(proof.replace("117000, 1190", "115000, 0"), "verify -").refused(1, "far fewer tests");
    Run.piped(proof.replace("117000, 1190", "117000, 0"), "verify -").clean();
  }

  /** The signal's key detections have a negative price, so leaving some out would add key. */
  @Test
  void keyDetectionsThatWereLeftOutGiveNoKey() {
    String table = "intensity,key,pass,fail" + ROWS;
    run(RUN, table.replace("9573000", "7658400"))
        .refused(
            2, "no certified key", "key-basis probability of 0.8898", "key basis were left out");
    String proof = run(RUN + " --certificate -", table).out();
    Run.piped(proof.replace("9573000", "7658400"), "verify -")
        .refused(1, "far more tests", "probability of 0.8898");
  }

  @Test
  void signalThatCoversOnlyAPartOfTheRunGetsAdvice() {
    String table = "intensity,key,pass,fail" + ROWS;
    assertThat(
            run(RUN, table.replace("9573000,117000,1190", "7658400,93600,952")).row().get("advice"))
        .contains("covers the whole run");
    assertThat(run(RUN, table).row()).containsEntry("advice", "");
  }

  @ParameterizedTest
  @CsvSource({
    "mu (photons/pulse),0.7 0.1 0,0.72 0.1 0",
    "Mean photon number,0.7 0.1 0,0.7 0.12 0",
    "mu_k,0.7 0.1 0,0.694 0.1009 0",
    "pulses,1e9 1e9 1e9,2e9 2e9 2e9"
  })
  void columnThatRestatesThePlanMustAgreeWithIt(String title, String right, String wrong) {
    String table =
        "intensity,key,pass,fail,"
            + title
            + "⏎signal,9573000,117000,1190,%s⏎decoy,210600,2573,27,%s⏎vacuum,32,0,0,%s";
    assertThat(run(RUN, table.formatted((Object[]) right.split(" ", -1))).clean().row())
        .containsEntry("key_length", KEY);
    run(RUN, table.formatted((Object[]) wrong.split(" ", -1))).refused(2, "from the plan's");
  }

  @Test
  void refusalNamesTheBasisThatBobReallyUsed() {
    run(
            RUN,
            "intensity,key,pass,fail⏎signal,5318333,585000,5950⏎decoy,117000,12865,135⏎vacuum,18,1,1")
        .refused(2, "no certified key", "of 0.75 on both sides", "of 0.5 for Bob");
  }

  /** This mistyped digit would add 1.4 million bits, and moves the sum by under two deviations. */
  @Test
  void eachIntensityMustFitThePlanToo() {
    String table = "intensity,key,pass,fail" + ROWS;
    run(RUN, table.replace("210600", "260600"))
        .refused(2, "no certified key", "counts of the decoy");
    String proof = run(RUN + " --certificate -", table).out();
    Run.piped(proof.replace("210600", "260600"), "verify -").refused(1, "its intensity 2");
    // One test among two detections is over six deviations, but happens in one such run of forty.
    String lucky = run(RUN + " --certificate -", table.replace("32,0,0", "1,1,0")).out();
    Run.piped(lucky, "verify -").clean();
  }

  /** Of these 9.9 million detections, 120,785 ± 345 should be tests. */
  @ParameterizedTest
  @CsvSource({"114800,only a sample", "115000,", "119000,", "119200,key basis were left out"})
  void guardStartsAtSixDeviationsEitherWay(String passes, String cause) {
    String table = "intensity,key,pass,fail" + ROWS.replace("117000", passes);
    if (cause == null) {
      Run.piped(run(RUN + " --certificate -", table).out(), "verify -").clean();
    } else {
      run(RUN, table).refused(2, "no certified key", cause);
    }
  }

  @Test
  void tooCheapErrorCorrectionGetsANotice() {
    String file = SAMPLES + "detections-errors.csv";
    assertThat(Run.of(PLAN + " --ec-bits 790000 --counts", file).err())
        .contains("98616 errors", "ec_bits is only 790000");
    assertThat(Run.of(PLAN + " --ec-bits 800000 --counts", file).err()).doesNotContain("ec_bits");
  }

  @Test
  void unequalBasesCanBeStated() {
    String run =
        "link --format csv --source decoy --pulses 1e9 --signal 0.5 --decoy 0.15 --p-signal 0.7"
            + " --p-decoy 0.3 --p-key-basis 0.9 --ec-bits 317759";
    String file = SAMPLES + "unequal-bases.csv";
    assertThat(
            Tables.number(
                Run.of(run + " --p-key-basis-bob 0.5 --counts", file).clean().row(), "key_length"))
        .isCloseTo(1_564_000, withinPercentage(0.1));
    assertThat(Run.of(run + " --counts", file).err()).contains("basis probabilities were others");
  }

  @Test
  void planFixesTheToleranceAndThePass(@TempDir Path folder) {
    Path plan = folder.resolve("plan.json");
    Run.of(PLAN + " --certificate", plan).clean();
    String table = "intensity,key,pass,fail" + ROWS;
    String run = "link --format csv --ec-bits 900000 --scenario " + plan;
    for (String option :
        List.of("--intensity-tolerance 0.1", "--vacuum-leak 1e-4", "--p-key-basis-bob 0.8")) {
      assertThat(run(run + " " + option, table).err())
          .contains(option.split(" ", -1)[0] + " differs");
    }
    run(run + " --p-key-basis-bob 0.9", table).clean();
    Run.piped(
            "time,loss\n0,10\n0.5,10",
            PLAN.replace(" --pulses 1e9", "") + " --loss-profile - --certificate",
            plan)
        .clean();
    assertThat(Tables.number(run(run, table).clean().row(), "key_length"))
        .isCloseTo(3_040_914, withinPercentage(0.01));
    run(run + " --clock 2e9", table).refused(2, "--clock differs");
  }

  @ParameterizedTest
  @CsvSource({
    "'1000000,1000000,1000000',2940914",
    "'990000,10000,0',2940914",
    "'1000000,,',2940914",
    "'5,,',3040914"
  })
  void errorCorrectionInTheRowsOfOneRunIsPaidFor(String cells, String key) {
    String[] bits = cells.split(",", -1);
    Run run =
        run(
            RUN,
            "intensity,key,pass,fail,ec_bits⏎signal,9573000,117000,1190,%s⏎decoy,210600,2573,27,%s⏎vacuum,32,0,0,%s"
                .formatted(bits[0], bits[1], bits[2]));
    assertThat(run.row()).containsEntry("key_length", key);
    assertThat(run.err()).contains("the larger one");
  }
}
