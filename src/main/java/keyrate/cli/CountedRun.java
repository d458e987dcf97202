package keyrate.cli;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.io.link.CountsFile;
import keyrate.io.link.LinkCertificate;
import keyrate.link.Link;
import keyrate.link.LinkResult;
import keyrate.link.LinkSchema;
import keyrate.link.LinkSearch;
import keyrate.link.OutcomeTable;
import keyrate.link.Proof;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.DecimalMark;
import keyrate.text.Words;

/**
 * Puts together a run that took place. Its prices come from the link as described, never from its
 * counts.
 */
final class CountedRun {
  /** What the run really used. A default here could be false, and the key with it. */
  private static final List<Parameter<?>> OF_THE_RUN =
      List.of(SOURCE, PULSES, SIGNAL, DECOY, VACUUM, P_SIGNAL, P_DECOY, P_KEY_BASIS);

  private final Invocation invocation;
  private final LinkOptions options;
  private final Map<String, Object> saved = new HashMap<>();
  private final Link base;

  CountedRun(Invocation invocation, LinkOptions options) {

    this.invocation = invocation;
    this.options = options;
    this.base = invocation.linkScenario(saved::putAll).link();
  }

  LinkResult result() {
    Link link = options.over(base);
    requireTheRun(link);
    long ecBits =
        CountsFile.count(
            "ec_bits",
            invocation
                .option("--ec-bits")
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "--ec-bits is missing: it must be the bits that this run's error"
                                + " correction revealed")),
            DecimalMark.UNKNOWN);
    Optional<Proof> committed =
        LinkCertificate.is(saved) ? Optional.of(committed(link)) : Optional.empty();
    OutcomeTable counts =
        CountsFile.read(
            invocation.input(invocation.option("--counts").orElseThrow()),
            OutcomeTable.intensitiesOf(link),
            invocation.option("--columns").orElse(""),
            invocation.terminal()::notice);
    LinkResult.Run run = new LinkResult.Run(counts, ecBits);
    return committed
        .map(proof -> LinkResult.of(base.with(CLOCK, link.get(CLOCK)), proof, run))
        .orElseGet(() -> invocation.compute(work -> LinkSearch.best(link, work)).after(run));
  }

  private void requireTheRun(Link link) {
    Object described = LinkCertificate.is(saved) ? saved : saved.getOrDefault("link", Map.of());
    Set<String> given = new HashSet<>(options.keys());
    given.addAll(LinkSchema.INSTANCE.keyed((Map<?, ?>) described, unknown -> {}).keySet());
    boolean twoIntensities =
        link.has(P_SIGNAL) && link.has(P_DECOY) && OutcomeTable.intensitiesOf(link) == 2;
    List<String> missing =
        OF_THE_RUN.stream()
            .filter(
                one ->
                    link.uses(one)
                        && !given.contains(one.key())
                        && !(one == VACUUM && twoIntensities))
            .map(one -> Usage.optionName(one.key()))
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "with --counts, what the run really used has no default: give " + Words.list(missing));
    }
  }

  /** Returns a certificate's own prices, unless an option changes what they were fixed with. */
  private Proof committed(Link link) {
    List<Parameter<?>> fixed =
        Stream.concat(OF_THE_RUN.stream(), Stream.of(Parameter.DELTA_ALPHA, Parameter.EPSILON))
            .toList();
    for (Parameter<?> one : fixed) {
      if (link.uses(one) && !link.find(one).equals(base.find(one))) {
        throw new BadInputException(
            Usage.optionName(one.key())
                + " differs from the certificate, whose prices were fixed with its own "
                + one);
      }
    }
    options.ignore(
        key -> !key.equals(CLOCK.key()) && fixed.stream().noneMatch(one -> one.key().equals(key)),
        "the certificate has fixed the prices");
    return LinkCertificate.proof(saved);
  }
}
