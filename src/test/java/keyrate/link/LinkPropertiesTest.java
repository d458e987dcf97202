package keyrate.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import keyrate.Problems;
import keyrate.io.Json;
import keyrate.link.channel.LinkLimits;
import keyrate.link.proof.Proof;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.link.subject.LinkSubject;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinkPropertiesTest {
  private static double keyClicks(LinkResult result) {
    return result.counts().keyClicks() / result.link().get(PULSES);
  }

  private static Link anyLink(Random random) {
    Link link = random.nextBoolean() ? Links.open(random) : Links.held(random);
    return random.nextBoolean() ? link : Links.inexact(link, random);
  }

  /** Plays an attack by the definition of Z, with the true curve and none of the fee's code. */
  @Property(tries = 2000, seed = "70")
  void noAttackBeatsTheFeeForAnyPrices(@ForAll Random random) {
    Link link =
        Links.held(random).with(Parameter.DELTA_ALPHA, Problems.logUniform(random, 1e-3, 0.99));
    Settings settings = Settings.of(link);
    double[] shares = settings.shares();
    int count = shares.length;
    double k = settings.weight();
    double beta = (1 + settings.deltaAlpha()) / (1 + 2 * settings.deltaAlpha());
    Proof best = LinkResult.expected(link).proof();
    Proof proof =
        random.nextBoolean()
            ? best
            : new Proof(
                new OutcomeTable(random.doubles(3L * count, -6, 4).toArray()),
                Problems.logUniform(random, 1e-6, 0.999));
    double z = 1;
    for (int m = 0; m < 25; m++) {
      double[] chance = new double[count];
      for (int i = 0; i < count; i++) {
        chance[i] =
            link.source() == Source.SINGLE_PHOTON
                ? (m == 1 ? 1 : 0)
                : shares[i]
                    * Math.exp(-settings.intensity(i))
                    * Math.pow(settings.intensity(i), m)
                    / org.apache.commons.math3.util.CombinatoricsUtils.factorialDouble(m);
      }
      double most = 0;
      for (int tries = 0; tries < 30; tries++) {
        double error =
            m == 0
                ? 0.5
                : m > 1
                    ? random.nextInt(2)
                    : tries % 2 == 0
                        ? random.nextDouble()
                        : Math.min(1, proof.point() * 2 * random.nextDouble());
        double unsure =
            m > 1
                ? 1
                : Math.pow(2, -1 / k)
                    * (m == 0
                        ? 1
                        : Math.pow(Math.pow(error, beta) + Math.pow(1 - error, beta), 1 / beta));
        int inKey = m > 1 ? random.nextInt(2) : 1;
        int inTest = m > 1 ? random.nextInt(2) : 1;
        double gain = 0;
        for (int i = 0; i < count; i++) {
          gain +=
              chance[i]
                  * inKey
                  * settings.bothKey()
                  * (Math.pow(2, proof.prices().get(OutcomeTable.KEY, i) / k) * unsure - 1);
          gain +=
              chance[i]
                  * inTest
                  * settings.bothTest()
                  * ((1 - error) * Math.pow(2, proof.prices().get(OutcomeTable.PASS, i) / k)
                      + error * Math.pow(2, proof.prices().get(OutcomeTable.FAIL, i) / k)
                      - 1);
        }
        most = Math.max(most, gain);
      }
      z += most;
    }
    assertThat(Math.pow(2, proof.fee(settings) / k)).isGreaterThan(z * (1 - 1e-14));
  }

  @Property(tries = 200, seed = "76")
  void settingsBetweenCrowdedOnesAreAllowed(@ForAll Random random) {
    Link[] ends = new Link[2];
    for (int i = 0; i < 2; i++) {
      double decoy = 0.01 + 0.9 * random.nextDouble();
      ends[i] =
          Links.held(random)
              .with(
                  Map.of(
                      SOURCE, Source.DECOY, SIGNAL, Math.nextUp(decoy), DECOY, decoy, VACUUM, 0.0));
    }
    assertThat(ends[0].towards(ends[1], 0.5).get(SIGNAL))
        .isCloseTo((ends[0].get(SIGNAL) + ends[1].get(SIGNAL)) / 2, within(1e-15));
  }

  @Property(tries = 3000, seed = "71")
  void dualGapCloses(@ForAll Random random) {
    assertThat(LinkResult.expected(Links.held(random)).converged()).isTrue();
  }

  @Property(tries = 300, seed = "72")
  void moreLossOrNoiseNeverGivesMoreKey(@ForAll Random random) {
    Link link = Links.open(random);
    double factor = 1 + random.nextDouble();
    Link worse =
        switch (random.nextInt(3)) {
          case 0 -> link.with(DISTANCE, Math.min(500, (link.get(DISTANCE) + 5) * factor));
          case 1 -> link.with(DARK_COUNT, Math.min(0.01, (link.get(DARK_COUNT) + 1e-8) * factor));
          default ->
              link.with(MISALIGNMENT, Math.min(0.499, (link.get(MISALIGNMENT) + 1e-3) * factor));
        };
    // The slack is that of the search, which stops when its steps gain under 1e-6.
    assertThat((double) LinkSearch.best(worse, Work.onThisThread()).keyLength())
        .isLessThanOrEqualTo(LinkSearch.best(link, Work.onThisThread()).keyLength() * (1 + 1e-4));
  }

  @Property(tries = 600, seed = "73")
  void noRatePassesALimit(@ForAll Random random) {
    Link link = anyLink(random);
    double rate = LinkSearch.best(link, Work.onThisThread()).rate();
    assertThat(rate).isLessThan(LinkLimits.repeaterless(link));
    assertThat(rate).isLessThanOrEqualTo(Math.max(0, LinkLimits.endless(link)));
  }

  @ParameterizedTest
  @EnumSource(Source.class)
  void longestRunComesCloseToTheLimitOfItsOwnSource(Source source) {
    // Three intensities close in on perfect decoys only slowly.
    double least = source == Source.DECOY ? 0.9 : 0.98;
    Link longest = Link.DEFAULTS.with(Map.of(SOURCE, source, PULSES, (long) PULSES.most()));
    for (Link link :
        List.of(
            longest,
            longest.with(Map.of(DISTANCE, 0.0, DETECTOR_EFFICIENCY, 1.0, DARK_COUNT, 0.01)),
            longest.with(Map.of(DISTANCE, 100.0, DARK_COUNT, 0.0, MISALIGNMENT, 0.0)))) {
      assertThat(LinkSearch.best(link, Work.onThisThread()).rate() / LinkLimits.endless(link))
          .as("%s", link)
          .isBetween(least, 1.0);
    }
  }

  @Property(tries = 250, seed = "74")
  void everyCertificateVerifiesAndIsTight(@ForAll Random random) throws IOException {
    LinkResult result = LinkSearch.best(anyLink(random), Work.onThisThread());
    Path file = Files.createDirectories(Path.of("target", "scratch")).resolve("link.json");
    Files.writeString(file, Json.write(LinkSubject.certificate(result)));
    Verifier.Proof proof = Verifier.check(Json.read(file));
    assertThat(proof.provedRate().doubleValue() - result.rate())
        .as("%s", result.link())
        .isBetween(0.0, 1e-6 * keyClicks(result) + 1e-14 * Math.abs(result.rate()));
    assertThat(result.allowedEcBits())
        .isBetween(proof.ecBits() - (long) (result.ecBits() * 2e-13 + 0.99), proof.ecBits());
  }

  /** Sends every pulse photon by photon, so the model of the link is checked too. */
  @ParameterizedTest
  @EnumSource(Source.class)
  void honestRunsGiveTheExpectedKeyOnAverage(Source source) {
    int pulses = 300_000;
    int runs = 40;
    LinkResult expected =
        LinkSearch.best(
            Link.DEFAULTS.with(
                Map.of(
                    SOURCE,
                    source,
                    PULSES,
                    (long) pulses,
                    DISTANCE,
                    5.0,
                    DETECTOR_EFFICIENCY,
                    0.9,
                    DARK_COUNT,
                    1e-4)),
            Work.onThisThread());
    Random random = new Random(7);
    double[] keys = new double[runs];
    for (int run = 0; run < runs; run++) {
      keys[run] =
          (double)
              expected
                  .after(
                      new LinkResult.Run(
                          simulate(expected.link(), pulses, random), Math.round(expected.ecBits())))
                  .keyLength();
    }
    double mean = Arrays.stream(keys).average().orElseThrow();
    double error =
        Math.sqrt(
            Arrays.stream(keys).map(key -> (key - mean) * (key - mean)).sum() / (runs - 1) / runs);
    assertThat(4 * error).isLessThan(0.05 * mean);
    assertThat(mean).isCloseTo((double) expected.keyLength(), within(4 * error));
  }

  private static OutcomeTable simulate(Link link, int pulses, Random random) {
    Settings settings = Settings.of(link);
    double[] shares = settings.shares();
    double eta =
        link.get(DETECTOR_EFFICIENCY)
            * Math.pow(10, -link.get(DISTANCE) * link.get(ATTENUATION) / 10);
    double[] counts = new double[3 * shares.length];
    for (int i = 0; i < pulses; i++) {
      int k = 0;
      for (double pick = random.nextDouble(); k + 1 < shares.length && pick >= shares[k]; ) {
        pick -= shares[k++];
      }
      boolean light = link.source() == Source.SINGLE_PHOTON && random.nextDouble() < eta;
      for (double time = random.nextExponential();
          time < settings.intensity(k);
          time += random.nextExponential()) {
        light |= random.nextDouble() < eta;
      }
      boolean dark = Math.min(random.nextDouble(), random.nextDouble()) < link.get(DARK_COUNT);
      boolean keyBasis = random.nextDouble() < settings.pKey();
      if ((light || dark) && keyBasis == (random.nextDouble() < settings.pKey())) {
        int outcome =
            keyBasis
                ? OutcomeTable.KEY
                : random.nextDouble() < (light ? link.get(MISALIGNMENT) : 0.5)
                    ? OutcomeTable.FAIL
                    : OutcomeTable.PASS;
        counts[outcome * shares.length + k]++;
      }
    }
    return new OutcomeTable(counts);
  }
}
