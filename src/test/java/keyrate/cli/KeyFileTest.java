package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.OwnKey;
import keyrate.RoundsFiles;
import keyrate.io.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
  private static final Path QISKIT = Path.of("src/test/resources/as-saved/rounds-qiskit.csv");

  @TempDir Path folder;

  private static Run key(String table, String options) {
    return Run.piped(table.replace("\\n", "\n"), ("key - --format csv " + options).strip());
  }

  private static Run key(List<String[]> rounds, String options) {
    return key(RoundsFiles.text(rounds), options);
  }

  private static List<String[]> changed(Consumer<String[]> change) {
    List<String[]> rounds = RoundsFiles.honest(9000, 0.01);
    rounds.forEach(change);
    return rounds;
  }

  private static String not(String bit) {
    return bit.equals("0") ? "1" : "0";
  }

  @Test
  void aFileFromQiskitGivesTheKeyOfItsOwnCounts() {
    Map<String, String> row = Run.of("key --format csv", QISKIT).clean().row();

    assertThat(row)
        .containsAllEntriesOf(
            Map.of(
                "rounds",
                "8000",
                "sifted",
                "3976",
                "raw_bits",
                "2049",
                "tests",
                "1927",
                "test_errors",
                "9",
                "outcome",
                "key"));
    OwnKey counted =
        Keyrate.key("raw_bits=2049 tests=1927 test_errors=9 ec_bits=" + row.get("ec_bits"));
    assertThat(row.get("key_length")).isEqualTo("1163").isEqualTo("" + counted.keyLength());
    Map<String, String> bits = Keyrate.key(QISKIT, "").transcript();
    assertThat(bits.get("alice_key")).hasSize(1163).isEqualTo(bits.get("bob_key"));
    assertThat(bits.get("syndrome")).hasSize(Integer.parseInt(row.get("ec_bits")));
    assertThat(bits.get("test")).isEqualTo(bits.get("basis")).hasSize(3976);
  }

  @Test
  void aLongRunJoinsTwoKeysThatEachHaveHalfOfEpsilon() throws IOException {
    Path file = RoundsFiles.write(folder, RoundsFiles.honest(80_000, 0.02));
    Path proof = folder.resolve("proof.json");
    Path transcript = folder.resolve("bits.json");
    Map<String, String> row =
        Run.of("key --format csv", file, "--certificate", proof, "--transcript", transcript)
            .clean()
            .row();

    Map<String, Object> bits = Json.read(transcript);
    String bases = String.valueOf(bits.get("basis"));
    long larger = bases.chars().filter(c -> c == '0').count();
    long revealed = (long) Math.ceil(4 * Math.pow((double) larger, 2.0 / 3));
    long sum = 0;
    for (char basis : new char[] {'0', '1'}) {
      int[] tests =
          IntStream.range(0, bases.length())
              .filter(i -> bases.charAt(i) != basis && bits.get("test").toString().charAt(i) == '1')
              .toArray();
      long errors =
          IntStream.of(tests)
              .filter(
                  i ->
                      bits.get("alice").toString().charAt(i)
                          != bits.get("bob").toString().charAt(i))
              .count();
      long raw = bases.chars().filter(c -> c == basis).count() - revealed;
      int sent = bits.get(basis == '0' ? "syndrome" : "syndrome_2").toString().length();
      assertThat(tests).hasSize((int) revealed);
      assertThat(IntStream.of(tests).average().orElseThrow() / bases.length())
          .isBetween(0.47, 0.53);
      sum +=
          Keyrate.key(
                  "raw_bits=%d tests=%d test_errors=%d ec_bits=%d epsilon=5e-11"
                      .formatted(raw, revealed, errors, sent))
              .keyLength();
    }
    assertThat(row.get("key_length"))
        .isEqualTo("" + sum)
        .isEqualTo(Run.of("verify --format csv", proof).row().get("key_length"));
    assertThat(bits.get("alice_key").toString()).hasSize((int) sum).isEqualTo(bits.get("bob_key"));
    Files.writeString(
        proof,
        Files.readString(proof)
            .replaceFirst("\"key_length\": \\d+", "\"key_length\": " + (sum + 1)));
    Run.of("verify", proof).refused(1, "its parts have only");
  }

  @Test
  @Tag("slow")
  void aboveAMillionRawBitsOnlyTheLengthIsGiven() throws IOException {
    Path file = RoundsFiles.write(folder, RoundsFiles.honest(2_200_000, 0.02));

    assertThat(Run.of("key --format csv", file).row())
        .containsEntry("outcome", "accepted")
        .doesNotContainEntry("key_length", "0");
    Run.of("key --transcript -", file).refused(2, "at most 1e6 raw bits");
  }

  @Test
  void aClassroomLearnsWhatItsFewRoundsShow() {
    Map<String, String> row = key(RoundsFiles.honest(52, 0), "").clean().row();

    assertThat(row).containsEntry("outcome", "no-key").containsEntry("error_rate", "0");
    assertThat(Double.parseDouble(row.get("unseen_chance")))
        .isCloseTo(Math.pow(0.75, Integer.parseInt(row.get("sifted"))), within(1e-15));
    int needed = Integer.parseInt(row.get("rounds_needed"));
    assertThat(key(RoundsFiles.honest(needed * 3 / 2, 0), "").row())
        .containsEntry("outcome", "key");
    assertThat(key(RoundsFiles.honest(needed / 2, 0), "").row()).containsEntry("outcome", "no-key");
  }

  static Stream<Arguments> brokenExperiments() {
    List<String[]> twice = changed(round -> {});
    twice.addAll(List.copyOf(twice.subList(3000, 3400)));
    return Stream.of(
        Arguments.of(changed(round -> round[1] = round[3] = "0"), "0% are ones"),
        Arguments.of(changed(round -> round[3] = round[1]), "Hadamard"),
        Arguments.of(
            changed(
                round -> {
                  round[1] = round[0].equals("X") ? "1" : "0";
                  round[3] = round[0].equals(round[2]) ? round[1] : round[3];
                }),
            "in her basis"),
        Arguments.of(twice, "pasted twice"),
        Arguments.of(
            changed(round -> {}).stream().flatMap(round -> Stream.of(round, round)).toList(),
            "doubled"));
  }

  @ParameterizedTest
  @MethodSource("brokenExperiments")
  void aBrokenExperimentWithFewErrorsGetsNoKey(List<String[]> rounds, String why) {
    Map<String, String> row = key(rounds, "").row();

    assertThat(row).containsEntry("outcome", "broken").containsEntry("key_length", "0");
    assertThat(row.get("advice")).contains(why);
  }

  @Test
  void whatCannotBeCheckedIsSaid() {
    List<String[]> sifted =
        changed(round -> {}).stream().filter(round -> round[0].equals(round[2])).toList();
    List<String[]> sorted =
        changed(round -> {}).stream().sorted(Comparator.comparing(round -> round[0])).toList();

    assertThat(key(sifted, "").err()).contains("could not be checked");
    assertThat(key(sorted, "").err()).contains("one setting is measured after another");
    List<String[]> cleaned =
        RoundsFiles.honest(20_000, 0.25).stream()
            .filter(round -> !round[0].equals(round[2]) || round[1].equals(round[3]))
            .toList();
    assertThat(key(cleaned, "").row().get("advice")).contains("deleted or blanked");
    List<String[]> inTurn = changed(round -> {});
    for (int i = 0; i < inTurn.size(); i++) {
      boolean same = inTurn.get(i)[0].equals(inTurn.get(i)[2]);
      inTurn.get(i)[0] = i % 2 == 0 ? "X" : "Z";
      inTurn.get(i)[2] = same == (i % 2 == 0) ? "X" : "Z";
    }
    assertThat(key(inTurn, "").err()).contains("do not look random");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "Z", "both"})
  void anAnticorrelatedSourceNamesTheFlipThatMendsIt(String basis) {
    List<String[]> rounds =
        changed(
            round ->
                round[3] =
                    basis.equals("both") || round[2].equals(basis) ? not(round[3]) : round[3]);
    Run run = key(rounds, "");

    assertThat(run.row())
        .containsEntry("outcome", "anticorrelated")
        .containsEntry("key_length", "0");
    assertThat(run.err()).contains("give --flip " + basis);
    assertThat(key(rounds, "--flip " + basis).clean().row())
        .isEqualTo(key(changed(round -> {}), "").row());
    assertThat(key(changed(round -> {}), "--flip " + basis).err()).contains("leave out --flip");
  }

  @Test
  void errorsThatTheTestsDoNotShowEndInAnAbort() {
    Random random = new Random(1);
    String larger =
        changed(round -> {}).stream()
                    .filter(round -> round[0].equals(round[2]))
                    .mapToInt(round -> round[0].equals("X") ? 1 : -1)
                    .sum()
                > 0
            ? "X"
            : "Z";
    List<String[]> rounds =
        changed(
            round ->
                round[3] =
                    round[2].equals(larger) && random.nextInt(5) == 0 ? not(round[3]) : round[3]);

    assertThat(key(rounds, "").row())
        .containsEntry("outcome", "hashes-differ")
        .containsEntry("key_length", "0");
  }

  /** Each has five rounds: one lost, one sifted out, and three sifted, of which one is wrong. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "alice_basis,alice_bit,bob_basis,bob_bit\\nZ,0,Z,0\\nX,1,X,0\\nZ,1,X,1\\nX,0,,\\nZ,1,z,1",
        "Bob Measurement;Basis Bob;Alice's basis;Alice’s bit\\n"
            + "0,0;+;+;0\\n"
            + "0,0;×;x;1\\n"
            + "1,0;x;+;1\\n"
            + "NA;+;x;0\\n"
            + "1,0;+;+;1",
        ",alice_bit,alice_basis,bob_basis,bob_result\\n"
            + "0,0,0,0.0,0.0\\n"
            + "1,1,1,1.0,0.0\\n"
            + "2,1,0,1.0,1.0\\n"
            + "3,0,1,-1,-1\\n"
            + "4,1,0,0.0,1.0",
        "a_basis\ta_bit\tb_basis\tb_bit\tbob_click\\n"
            + "HV\t+1\tHV\t1\t1\\n"
            + "DA\t-1\tDA\t1\t1\\n"
            + "HV\t-1\tDA\t-1\t1\\n"
            + "DA\t1\tDA\t0\t0\\n"
            + "HV\t-1\tHV\t-1\t1",
        "alice_basis alice_bit bob_basis bob_bit\\n"
            + "H 1 H 1\\n"
            + "D 1 D 0\\n"
            + "H 1 D 1\\n"
            + "D 0 D NA\\n"
            + "H 0 H 0",
        ",alice_basis,alice_bit,bob_basis,bob_bit\\n"
            + ",x,1,x,0\\n"
            + ",Z,0,Z,0\\n"
            + ",Z,1,x,1\\n"
            + ",x,0,,\\n"
            + ",Z,1,Z,1",
        "alice_basis,alice_bit,bob_basis,bob_bit\\n"
            + ",-,,-\\n"
            + "0,0,0,0\\n"
            + "1.0e+00,1,1,0E+00\\n"
            + "0,1,1,1\\n"
            + "1,0,1,nan\\n"
            + "0,1,0,1.000e+00",
        "alice_bits [0 1 1\\n"
            + " 0 1]\\n"
            + "alice_bases ['Z' 'X'\\n"
            + " 'Z' 'X' 'Z']\\n"
            + "bob_bases [Z X X X Z]\\n"
            + "bob_results [0 0 1\\n"
            + " -1 1]",
        "Round,1,2,3,4,5\\n"
            + "Alice's random bit,0,1,1,0,1\\n"
            + "Alice's basis,+,x,+,x,+\\n"
            + "Bob's basis,+,x,x,x,+\\n"
            + "Bob's measurement,0,0,1,,1",
        "Alice bits: [0, 1, 1, 0, 1]\\n"
            + "Alice bases: ['Z', 'X', 'Z', 'X', 'Z']\\n"
            + "Bob bases = [Z X X X Z]\\n"
            + "Bob results: [0 0 1 0 1]\\n"
            + "detected 1 1 1 0 1",
        "| Alice's bit | 0 | 1 | 1 | 0 | 1 |\\n"
            + "|---|---|---|---|---|---|\\n"
            + "| Alice's basis | + | x | + | x | + |\\n"
            + "| Bob's measurement basis | + | x | x | x | + |\\n"
            + "| Bob's bit | 0 | 0 | 1 | | 1 |"
      })
  void everyLayoutGivesTheSameCounts(String table) {
    assertThat(key(table, "").row())
        .containsAllEntriesOf(
            Map.of(
                "rounds",
                "5",
                "lost",
                "1",
                "sifted",
                "3",
                "sifted_errors",
                "1",
                "test_errors",
                "1"));
  }

  @Test
  void labelledRowsMayBeOfAnyLength() {
    List<String[]> rounds = RoundsFiles.honest(150_000, 0.5);
    List<String> names = List.of(RoundsFiles.HEADER.split(",", -1));
    String rows =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    rounds.stream()
                        .map(round -> round[i])
                        .collect(Collectors.joining(",", names.get(i) + ",", "\n")))
            .collect(Collectors.joining());

    assertThat(key(rows, "").clean().row()).isEqualTo(key(rounds, "").row());
  }

  @Test
  void otherColumnsAreNamedAndUnknownOnesCanBePicked() {
    String table =
        "alice_basis,alice_bit,bob_basis,bob_corrected_bit,eve_bit\\nZ,0,Z,0,1\\nZ,0,X,0,1";

    key(table, "").refused(2, "no column bob_bit", "--columns \"bob_bit=NAME\"");
    key(table, "--columns bob_bit=4").cleanButFor("eve_bit");
    key(table, "--columns bob_bit=alice_bit").refused(2, "cannot hold two things");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\nZ,0,Z,0\\nZ,2,Z,0||row 3: Alice's bit must be 0 or 1
          \\nZ,0,Z,0\\nX,0,X,0\\nY,0,Z,0||row 4: the bases have more than two symbols
          \\nZ,0,0,0\\nX,0,1,0||must use the same two
          \\nZ,0,Z,0\\nZ,0,,0||row 3: Bob's basis is missing
          \\nZ,0,Z,0\\nZ,0,Z,0,1||row 3: the value
          ,intensity\\nZ,0,Z,0,0.5||only for single photons
          ,kind\\nZ,0,Z,0,decoy||only for single photons
          ,detected\\nZ,0,Z,0,maybe||row 2: the mark of a detection
          ,bob_result\\nZ,0,Z,0,0||two columns for bob_bit
          \\n||has no rounds
          \\nZ,0,Z,0|--flip X|flip must be both, or a basis of the file
          \\nZ,0,Z,0|--ec-bits 9|ec_bits cannot go with a file
          \\nZ,0,Z,0|--protocol six-state|is for BB84
          \\nZ,0,Z,0|--seed 2|--seed
          """)
  void aSlipGetsItsRowAndItsCause(String rest, @Nullable String options, String cause) {
    key(RoundsFiles.HEADER + rest, options == null ? "" : options).refused(2, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bob_bit 0 1|has 2 rounds, but another has 3
          bob_bit 0 ... 1|row 4, round 2
          bob_basis Z Z Z|a second time
          eve_bit 0 1 1|no row starts with the name bob_bit
          bob_bit 0 1 1\\nmu 0.5 0.1 0.5|only for single photons
          """)
  void labelledRowsThatDoNotMatchAreRefused(String last, String cause) {
    key("alice_basis Z X Z\\nalice_bit 0 1 1\\nbob_basis Z X X\\n" + last, "").refused(2, cause);
  }
}
