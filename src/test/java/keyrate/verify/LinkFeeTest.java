package keyrate.verify;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;
import static keyrate.verify.PreciseNumber.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import keyrate.Problems;
import keyrate.link.Link;
import keyrate.link.Links;
import keyrate.link.OutcomeTable;
import keyrate.link.Source;
import keyrate.link.proof.Proof;
import keyrate.link.search.LinkResult;
import keyrate.rate.Parameter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LinkFeeTest {
  /**
   * The engine's fee with a tolerance is held against the exact fee of a true source, in 80 digits.
   */
  @Property(tries = 400, seed = "80")
  void feeCoversAnyTrueIntensitiesInsideTheTolerance(@ForAll Random random) {
    Link held =
        Links.held(random).with(SOURCE, random.nextInt(4) == 0 ? Source.LASER : Source.DECOY);
    // Near 1, the chance of one photon peaks inside the interval.
    Link link = Links.inexact(random.nextInt(4) == 0 ? held.with(SIGNAL, 1.0) : held, random);
    List<Double> shares = OutcomeTable.sharesOf(link);
    Proof proof =
        random.nextBoolean()
            ? LinkResult.expected(link).proof()
            : new Proof(
                OutcomeTable.of(
                    shares.stream().map(any -> random.doubles(3, -6, 4).boxed().toList()).toList()),
                Problems.logUniform(random, 1e-6, 0.999));
    double fee = LinkResult.at(link, proof).fee();
    PreciseNumber alice = PreciseNumber.of(link.get(P_KEY_BASIS));
    PreciseNumber bob = PreciseNumber.of(link.bobsBasis().orElseThrow());
    for (int tries = 0; tries < 4; tries++) {
      LinkFee exact =
          new LinkFee(
              IntStream.range(0, 3).mapToObj(k -> trueIntensity(link, k, random)).toList(),
              precise(shares),
              alice.times(bob),
              ONE.minus(alice).times(ONE.minus(bob)),
              PreciseNumber.of(link.get(Parameter.DELTA_ALPHA)));
      PreciseNumber truth =
          exact.of(
              proof.prices().rows().stream().map(LinkFeeTest::precise).toList(),
              PreciseNumber.of(proof.point()));
      assertThat(fee)
          .as("%s", link)
          .isGreaterThanOrEqualTo(truth.minus(PreciseNumber.of(1e-60)).decimal().doubleValue());
    }
  }

  private static List<PreciseNumber> precise(List<Double> numbers) {
    return numbers.stream().map(PreciseNumber::of).toList();
  }

  private static LinkFee.Interval trueIntensity(Link link, int k, Random random) {
    double part = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
    PreciseNumber off =
        PreciseNumber.of(link.get(INTENSITY_TOLERANCE)).times(PreciseNumber.of(2 * part - 1));
    PreciseNumber mu =
        PreciseNumber.of(link.get(List.of(SIGNAL, DECOY, VACUUM).get(k)))
            .times(ONE.plus(off))
            .plus(PreciseNumber.of(k == 2 ? part * link.get(VACUUM_LEAK) : 0));
    return new LinkFee.Interval(mu, mu);
  }
}
