package keyrate.link.counts;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.OutcomeTable;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.proof.Proof;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a run that took place. Its prices come from the link as described, never from its
 * counts.
 *
 * @param saved the JSON of its scenario or of its plan's certificate, or nothing
 * @param planned the link of that file
 * @param link that link, with what the user has changed
 * @param changed the keys of those changes
 * @param called gives what the user knows a key as
 */
public record CountedRun(
    Map<String, Object> saved,
    Link planned,
    Link link,
    Set<String> changed,
    UnaryOperator<String> called) {
  /**
   * The user must give these as the run really used them. A default could be wrong, and the key
   * would then be wrong too.
   */
  private static final List<Parameter<?>> OF_THE_RUN =
      List.of(SOURCE, PULSES, SIGNAL, DECOY, VACUUM, P_SIGNAL, P_DECOY, P_KEY_BASIS);

  private static final List<Parameter<?>> FIXED_WITH_THE_PRICES =
      Stream.concat(
              Stream.concat(Stream.of(LOSS_PROFILE, MAX_LOSS), OF_THE_RUN.stream()),
              Stream.of(
                  Parameter.DELTA_ALPHA,
                  Parameter.EPSILON,
                  INTENSITY_TOLERANCE,
                  VACUUM_LEAK,
                  P_KEY_BASIS_BOB))
          .toList();

  /** Refuses a run that is not fully described, or that is not the one of its certificate. */
  public CountedRun {
    Map<?, ?> described =
        isCertified(saved) ? saved : (Map<?, ?>) saved.getOrDefault("link", Map.of());
    Set<String> given = LinkSchema.INSTANCE.keyed(described, unknown -> {}).keySet();

    List<Parameter<?>> needed = new ArrayList<>();
    for (Parameter<?> one : OF_THE_RUN) {
      // With a loss profile the user cannot give the pulses: the clock and max_loss set them.
      needed.addAll(
          one == PULSES && link.has(LOSS_PROFILE) ? List.of(CLOCK, MAX_LOSS) : List.of(one));
    }
    List<String> missing =
        needed.stream()
            .filter(one -> link.uses(one) && !(one == VACUUM && link.hasTwoIntensities()))
            .map(Parameter::key)
            .filter(key -> !given.contains(key) && !changed.contains(key))
            .map(called)
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "with %s, what the run really used has no default: give %s"
              .formatted(called.apply("counts"), Prose.list(missing)));
    }
    for (Parameter<?> one : FIXED_WITH_THE_PRICES) {
      String key = one == PULSES && link.has(LOSS_PROFILE) ? CLOCK.key() : one.key();
      boolean same =
          one == P_KEY_BASIS_BOB
              ? link.bobsBasis().equals(planned.bobsBasis())
              : link.find(one).equals(planned.find(one));
      if (isCertified(saved) && link.uses(one) && !same) {
        String why =
            " differs from the certificate, whose tradeoff function was fixed with its own ";
        throw new BadInputException(called.apply(key) + why + key);
      }
    }
  }

  private static boolean isCertified(Map<String, Object> json) {
    return LinkSchema.CERTIFICATE.equals(json.get("kind"));
  }

  /** Returns the parameters that can no longer have an effect, each with the reason. */
  public Map<Parameter<?>, String> unused() {
    return Stream.concat(LinkParameters.ALL.stream(), LinkSchema.OTHER_WAYS.stream())
        .filter(one -> isCertified(saved) && one != CLOCK && !FIXED_WITH_THE_PRICES.contains(one))
        .collect(
            Collectors.toMap(one -> one, one -> "the certificate has fixed the tradeoff function"));
  }

  /** Returns the run that the JSON of a saved plan describes, with nothing changed. */
  public static CountedRun ofPlan(String name, Map<String, Object> json, Link link) {
    try {
      return new CountedRun(json, link, link, Set.of(), key -> key);
    } catch (BadInputException e) {
      throw new BadInputException(
          name
              + " does not fix every setting of a link, so it is no plan. Choose the certificate"
              + " that was saved before the run",
          e);
    }
  }

  /**
   * Returns the expected result, at its certificate's own prices if it has one. The key of every
   * run is computed with the prices of this result.
   */
  public LinkResult plan(Work work) {
    return isCertified(saved)
        ? LinkResult.at(planned.with(CLOCK, link.get(CLOCK)), proof(saved))
        : LinkSearch.best(link, work);
  }

  /** Reads the prices and the tangent point. Any that can be read are safe to use. */
  private static Proof proof(Map<String, Object> json) {
    if (json.get("witness") instanceof Map<?, ?> witness
        && witness.get("prices") instanceof List<?> rows
        && !rows.isEmpty()
        && rows.stream().allMatch(row -> numbers(row).size() == OutcomeTable.OUTCOMES.size())) {
      List<Double> points = numbers(witness.get("tangent_points"));
      if (points.size() == 1 && points.get(0) >= 1e-300 && points.get(0) < 1) {
        return new Proof(
            OutcomeTable.of(rows.stream().map(CountedRun::numbers).toList()), points.get(0));
      }
    }
    throw new BadInputException(
        "the certificate's witness must hold three finite prices for each intensity, and one"
            + " tangent point between 0 and 1");
  }

  private static List<Double> numbers(@Nullable Object json) {
    List<Double> numbers = new ArrayList<>();
    for (Object item : json instanceof List<?> list ? list : List.of()) {
      numbers.add(item instanceof BigDecimal number ? number.doubleValue() : Double.NaN);
    }
    return numbers.stream().allMatch(Double::isFinite) ? numbers : List.of();
  }

  /**
   * Returns the key of some counts, and says what looks wrong in them.
   *
   * @param ecBits the bits of error correction that the user gave beside the file
   */
  public LinkResult result(
      LinkResult plan, CountsFile.Counts counts, OptionalLong ecBits, Consumer<String> doubts) {
    List<String> remarks = new ArrayList<>();
    OptionalLong revealed = CorrectionCost.paid(counts, ecBits, remarks::add);
    if (revealed.isEmpty()) {
      throw new BadInputException(
          called.apply("ec_bits")
              + " is missing: it must be the bits that this run's error correction revealed");
    }
    LinkResult result = plan.after(new LinkResult.Run(counts.table(), revealed.getAsLong()));
    remarks.forEach(doubts);
    LinkAdviser.onCorrection(result, counts.keyErrors()).ifPresent(doubts);
    return result;
  }
}
