package keyrate.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import keyrate.Keyrate;
import keyrate.Problems;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.io.Json;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
  private static Map<String, Object> certificate(RateResult result) throws IOException {
    Path file = Files.createTempFile("certificate", ".json");
    try {
      Keyrate.saveCertificate(result, file);
      return Json.read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static Map<String, Object> typical(Method method) throws IOException {
    return certificate(
        RateModel.solve(
            Tables.problem(Bound.PETZ, 1e6).at(0.023, 0.002).with(Parameter.METHOD, method)));
  }

  /** The standing check that rates round down, and by no more than they may. */
  @Property(tries = 600, seed = "35")
  void acceptsEveryCertificateThatWeWrite(@ForAll Random random) throws IOException {
    Parameters problem = random.nextInt(4) == 0 ? Problems.realistic(random) : Problems.any(random);
    Assume.that(problem.get(Parameter.BOUND).certified());
    RateResult result = Search.quick(problem, Work.onThisThread()).result();
    Map<String, Object> file = certificate(result);
    try {
      Verifier.Proof proof = Verifier.check(file);
      assertThat(
              proof.provedRate().subtract(new BigDecimal(result.rate())).doubleValue()
                  / Math.max(1, Math.abs(result.rate())))
          .as("%s", problem)
          .isBetween(2e-13, 6e-13);
      assertThat(proof.hashBits()).isEqualTo(result.hashBits());
      assertThat(proof.maxTestErrors()).isEqualTo(result.maxTestErrors());
    } catch (RejectedException e) {
      throw new AssertionError(file.toString(), e);
    }
    file.put(
        "rate", new BigDecimal(result.rate() + Math.max(1e-10, 1e-12 * Math.abs(result.rate()))));
    assertThatThrownBy(() -> Verifier.check(file)).hasMessageContaining("proves only");
  }

  static List<Map<String, String>> table() {
    // At T = 0 the root of tight is a limit, so its witness stands a little way off on purpose.
    return Tables.read("rates.csv").stream()
        .filter(row -> Tables.bound(row.get("bound")).certified())
        .filter(row -> !row.get("method").equals("tight") || Tables.number(row, "qber") > 0)
        .toList();
  }

  /** The rows cover every bound, both methods and the ends of each range, so each term shows. */
  @ParameterizedTest
  @MethodSource("table")
  void agreesWithTheSixtyDigitValues(Map<String, String> row) throws IOException {
    BigDecimal rate = new BigDecimal(row.get("rate"));
    assertThat(Verifier.check(certificate(RateModel.solve(Tables.problem(row)))).provedRate())
        .isCloseTo(rate, within(rate.abs().max(BigDecimal.ONE).movePointLeft(15)));
  }

  @Property(tries = 200, seed = "36")
  void rejectsOneKeyBitTooMany(@ForAll Random random) throws IOException {
    Parameters problem = Problems.realistic(random);
    // Above this n the rounding margin alone is worth a bit, which the witness does prove.
    Assume.that(problem.get(Parameter.BOUND).certified() && problem.get(Parameter.N) < 1e9);
    RateResult result = Search.quick(problem, Work.onThisThread()).result();
    Map<String, Object> file = certificate(result);
    assertThat(Verifier.check(file).keyLength()).isEqualTo(result.keyLength());
    file.put("key_length", BigDecimal.valueOf(result.keyLength() + 1));
    assertThatThrownBy(() -> Verifier.check(file)).hasMessageContaining("key bits");
  }

  @Test
  void eachBitOfErrorCorrectionCostsOneKeyBit() throws IOException {
    Map<String, Object> file = typical(Method.TIGHT);
    // 1.1 × 977,000 × h(0.025) is 181,259.9.
    Verifier.Proof withXi = Verifier.check(file);
    assertThat(withXi.ecBits()).isEqualTo(181_259);
    file.put("ec_bits", BigDecimal.valueOf(100_000));
    Verifier.Proof fixed = Verifier.check(file);
    assertThat(fixed.ecBits()).isEqualTo(100_000);
    assertThat(fixed.provedRate().subtract(withXi.provedRate()).doubleValue())
        .isCloseTo(1.1 * 0.977 * 0.168660931496670 - 0.1, within(1e-14));
  }

  @Test
  void statesTheAbortRulesOfItsOwnArithmetic() throws IOException {
    // nγT is 575 to within rounding, and log(1.004/(0.002 × 1e-10)) is 42.2.
    Map<String, Object> file = typical(Method.TANGENT);
    file.put("qber", new BigDecimal("0.02499"));
    Verifier.Proof proof = Verifier.check(file);
    assertThat(proof.maxTestErrors()).isEqualTo(574);
    assertThat(proof.hashBits()).isEqualTo(43);
    assertThat(proof.minGenerationRounds()).isEqualTo(976_651);
  }

  @Test
  void acceptsARateOfAnySize() throws IOException {
    for (double delta = 0.05; delta < 1; delta += 0.0125) {
      RateResult result =
          RateModel.solve(
              Tables.problem(Bound.IMPROVED, 1e6)
                  .at(0.002, delta)
                  .with(Parameter.POINTS, new Points(List.of(1e-300))));
      assertThat(Verifier.check(certificate(result)).claimedRate()).isEqualTo(result.rate());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "n,900000",
    "n,1000000.5",
    "gamma,0.01",
    "gamma,1",
    "delta_alpha,0.02",
    "delta_alpha,0",
    "qber,0.026",
    "qber,-0.1",
    "epsilon,1e-11",
    "epsilon,2",
    "ec_efficiency,1.2",
    "ec_efficiency,0.5",
    "ec_bits,200000",
    "ec_bits,-1",
    "key_length,700000",
    "bound,ansatz",
    "bound,sandwiched-down",
    "protocol,bb84",
    "method,magic",
    "witness,none",
    "rate,1e999"
  })
  void rejectsParametersThatNoLongerSupportTheClaim(String key, String value) throws IOException {
    for (Method method : Method.values()) {
      Map<String, Object> file = typical(method);
      file.put(key, value.matches("[-\\d].*") ? new BigDecimal(value) : value);
      assertThatThrownBy(() -> Verifier.check(file)).isInstanceOf(RejectedException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TANGENT,0,976000,out of range",
    "TANGENT,0.7,976000,outside the domain",
    "TANGENT,0.03,1000001,out of range",
    "TANGENT,0.03,977000,eps_perp",
    "TIGHT,0.6,0,multiplier",
    "TIGHT,1e-30,0,multiplier"
  })
  void rejectsAWitnessOutOfRangeWhateverTheClaim(
      Method method, BigDecimal point, BigDecimal rounds, String reason) throws IOException {
    Map<String, Object> file = typical(method);
    file.putAll(
        Map.of(
            "rate",
            new BigDecimal(-1000),
            "key_length",
            BigDecimal.ZERO,
            "witness",
            Map.of("tangent_points", List.of(point), "min_generation_rounds", rounds)));
    assertThatThrownBy(() -> Verifier.check(file)).hasMessageContaining(reason);
  }

  @Test
  void theKeysThatItSaysItChecksAreThoseThatItReads() throws IOException {
    for (Method method : Method.values()) {
      Map<String, Object> file = typical(method);
      Verifier.Proof proof = Verifier.check(file);
      for (String key : file.keySet()) {
        Map<String, Object> spoilt = new HashMap<>(file);
        spoilt.put(key, "junk");
        if (Verifier.uncheckedKeys(file).contains(key)) {
          assertThat(Verifier.check(spoilt)).isEqualTo(proof);
        } else if (!key.equals("format")) {
          assertThatThrownBy(() -> Verifier.check(spoilt))
              .as(key)
              .isInstanceOf(RejectedException.class);
        }
      }
    }
  }
}
