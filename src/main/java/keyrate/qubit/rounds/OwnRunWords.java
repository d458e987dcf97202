package keyrate.qubit.rounds;

import java.util.List;
import java.util.Optional;
import keyrate.numerics.Binomial;
import keyrate.qubit.simulation.Run;
import keyrate.text.Prose;

/** Says how the user's own run ended and why, the same way for the window and the command line. */
record OwnRunWords(OwnRun run) {
  /** An Eve who measures every qubit in a random basis causes this error rate. */
  private static final double INTERCEPTED = 0.25;

  /** With no more sifted rounds than these, errors may be mere bad luck. */
  private static final int FEW = 200;

  String title() {
    String key =
        Prose.count(run.claim().length(), "bit")
            + (run.doubts().isEmpty() ? "" : ", but it may not be secret");
    return switch (run.ending()) {
      case KEY ->
          run.key(Run.Keys::alice).equals(run.key(Run.Keys::bob))
              ? "Alice and Bob share a key of " + key
              : "The two keys differ, and verification missed it";
      case ACCEPTED -> "These rounds allow a key of " + key;
      case NO_KEY ->
          run.hasTooManyErrors() ? "No key: there are too many errors" : "These rounds give no key";
      case HASHES_DIFFER -> "Aborted: Bob could not mend all his errors";
      case ANTICORRELATED -> "No key: Bob’s bits are the opposite of Alice’s";
      case BROKEN -> "No key: these rounds are not those of BB84";
    };
  }

  String reason() {
    return String.join(" ", run.doubts())
        + (run.doubts().isEmpty() ? "" : " ")
        + switch (run.ending()) {
          case KEY ->
              tested()
                  + (run.distilled().stream().allMatch(one -> one.keys().isPresent())
                      ? ""
                      : " The other key is lost. " + failedDecoding());
          case ACCEPTED ->
              tested()
                  + " Above a million raw bits only the length is worked out. It holds if error correction sends at most %s, and verification passes."
                      .formatted(Prose.count(run.claim().ecBits(), "bit"))
                  + (run.claim().correctable() < rawErrorRate()
                      ? " No code could do that, since "
                          + Prose.percent(rawErrorRate())
                          + " of the raw bits are wrong."
                      : "");
          case NO_KEY -> withoutKey();
          case HASHES_DIFFER -> failedDecoding();
          case ANTICORRELATED ->
              "Nearly all sifted bits differ in " + basesIn(run.opposite) + flipAdvice();
          case BROKEN -> run.fault.orElseThrow();
        };
  }

  private String flipAdvice() {
    List<Integer> mistaken = run.opposite.stream().filter(run.flipped::contains).toList();
    List<Integer> missing =
        run.opposite.stream().filter(basis -> !mistaken.contains(basis)).toList();
    return "."
        + (mistaken.isEmpty() ? "" : " Undo the flip of " + basesIn(mistaken) + ".")
        + (missing.isEmpty()
            ? ""
            : " The source is anticorrelated in "
                + basesIn(missing)
                + ", so flip Bob’s bits there.");
  }

  private String basesIn(List<Integer> bases) {
    return bases.size() > 1 ? "both bases" : "basis " + run.rounds().bases().get(bases.get(0));
  }

  private String tested() {
    Sample all = run.claim().total();
    int larger = run.split.larger();
    String roles =
        run.split.revealed() == 0
            ? "The raw bits come from %s, and the tests from %s."
                .formatted(basesIn(List.of(larger)), basesIn(List.of(1 - larger)))
            : "Each basis makes a key, with a random sample of the other as its tests.";
    return roles
        + " The %s showed %s, which limits what Eve can know."
            .formatted(Prose.count(all.tests(), "test"), Prose.count(all.errors(), "error"));
  }

  private double rawErrorRate() {
    Sample all = run.claim().total();
    return (double) (run.siftedErrors() - all.errors()) / (double) all.rawBits();
  }

  private String failedDecoding() {
    return "The syndrome was sized from the tests, of which %s are wrong, and %s of the raw bits are wrong. It was not enough, and verification caught that. A second try on the same rounds would void the proof."
        .formatted(Prose.percent(run.claim().total().errorRate()), Prose.percent(rawErrorRate()));
  }

  private String withoutKey() {
    if (run.sifted() == 0) {
      return "In no round do Alice and Bob both have a bit in the same basis, so sifting leaves"
          + " nothing.";
    }
    String seen =
        "Sifting leaves %s with %s, an error rate of %s. An Eve who intercepts them all causes 25%%, and %s."
            .formatted(
                Prose.count(run.sifted(), "round"),
                Prose.count(run.siftedErrors(), "error"),
                Prose.percent(errorRate()),
                unseen());
    return seen
        + " "
        + (run.split.fewer() == 0
            ? "All sifted rounds are in one basis, and a key needs tests in the other."
            : roundsNeeded()
                .map(
                    least ->
                        "At this error rate, a key would take about "
                            + Prose.count(least, "round")
                            + ".")
                .orElseGet(
                    () ->
                        "At this error rate, no number of rounds would give a key."
                            + roundsNeeded(0)
                                .filter(least -> least > 1.1 * run.rounds().size())
                                .map(
                                    least ->
                                        " Even with no errors it would take about "
                                            + Prose.count(least)
                                            + ".")
                                .orElse("")));
  }

  private String unseen() {
    double chance = unseenChance();
    if (errorRate() > INTERCEPTED) {
      return "this is even more";
    }
    return (run.hasTooManyErrors() && run.sifted() > FEW
            ? "noise cannot be told from her. The chance that she would cause no more is "
            : "the chance that she would have gone unseen, with no more errors than these, is ")
        + (chance < 1e-300
            ? "under 1e-300"
            : chance < 1e-4 ? Prose.number(chance) : Prose.percent(chance));
  }

  private double errorRate() {
    return (double) run.siftedErrors() / (double) run.sifted();
  }

  /**
   * Returns the chance that intercepting every qubit causes no more errors than the rounds have.
   */
  double unseenChance() {
    return new Binomial(run.sifted(), INTERCEPTED).atMost(run.siftedErrors());
  }

  /** Returns the rounds that a key would take, with the same losses, bases and error rate. */
  Optional<Long> roundsNeeded() {
    return run.ending() == OwnRun.Ending.NO_KEY && run.split.fewer() > 0
        ? roundsNeeded(errorRate())
        : Optional.empty();
  }

  private Optional<Long> roundsNeeded(double errorRate) {
    double size = run.rounds().size();
    return Growth.least(
        size,
        longer -> {
          Split split =
              Split.of(
                  0,
                  Math.round((double) run.split.more() * longer / size),
                  Math.round((double) run.split.fewer() * longer / size));
          return split
                  .claim(
                      run.claim().bound(),
                      run.claim().epsilon(),
                      basis -> (long) Math.ceil(errorRate * (double) split.tests(basis)))
                  .length()
              > 0;
        });
  }
}
