package keyrate.qubit.rounds;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.Refusals;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.text.Values;

/** The settings of {@code key}, by name and as they were typed. */
public record KeyOptions(Map<String, String> typed) {
  static final String RAW_BITS = "raw_bits";
  static final String TESTS = "tests";
  static final String TEST_ERRORS = "test_errors";

  private static final List<String> OF_THE_PROOF = List.of("protocol", "bound", "epsilon");
  private static final List<String> OF_COUNTS =
      List.of(RAW_BITS, TESTS, TEST_ERRORS, "ec_bits", "ec_efficiency");

  private static final List<String> OF_A_FILE = List.of("flip", "columns");

  public static final List<String> KEYS =
      Stream.of(OF_COUNTS, OF_THE_PROOF, OF_A_FILE).flatMap(List::stream).toList();

  private static final double LARGEST = 1e15;

  /** Reads settings such as {@code "raw_bits=5077 tests=4968"}. */
  public static KeyOptions of(String pairs) {
    Names names =
        new Names(
            KEYS.stream()
                .map(key -> new Names.Field(key, Dimension.TEXT, List.of(), List.of()))
                .toList());
    return new KeyOptions(Schema.pairs(pairs, names, "epsilon=1e-10"));
  }

  /** Returns the protocol's bound, which must be certified, and ε. */
  private Parameters proof() {
    Map<String, String> given = new HashMap<>(typed);
    given.keySet().retainAll(OF_THE_PROOF);
    Parameters proof = QubitSchema.INSTANCE.readTyped(Parameters.DEFAULTS, given);
    Bound bound = proof.get(Parameter.BOUND);
    if (!bound.certified()) {
      throw new BadInputException("no key from bound " + bound + ": " + bound.caveat());
    }
    return proof;
  }

  /** Works out the key from the three counts. */
  public CountedKey fromCounts() {
    refuse(OF_A_FILE, " is only for a file of rounds");
    List<String> missing =
        Stream.of(RAW_BITS, TESTS, TEST_ERRORS).filter(key -> !typed.containsKey(key)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          Prose.list(missing)
              + (missing.size() == 1 ? " is" : " are")
              + " missing: give a file of rounds, or all of raw_bits, tests and test_errors");
    }
    Sample sample = new Sample(count(RAW_BITS, 1), count(TESTS, 1), count(TEST_ERRORS, 0));
    if (sample.errors() > sample.tests()) {
      throw Refusals.ofValue(
          TEST_ERRORS, "must be at most the " + sample.tests() + " tests, not " + sample.errors());
    }
    boolean given = typed.containsKey(Parameter.EC_BITS.key());
    Optional<Double> efficiency =
        Optional.ofNullable(typed.get(Parameter.EC_EFFICIENCY.key()))
            .map(text -> Values.parse(Parameter.EC_EFFICIENCY, text));
    if (given && efficiency.isPresent()) {
      throw new BadInputException(
          "ec_bits and ec_efficiency both set the cost of error correction: give only one");
    }
    long ecBits =
        given
            ? count(Parameter.EC_BITS.key(), 0)
            : sample.allowance(efficiency.or(Parameter.EC_EFFICIENCY::byDefault).orElseThrow());
    Parameters proof = proof();
    return CountedKey.of(
        proof.get(Parameter.BOUND), proof.get(Parameter.EPSILON), sample, ecBits, given);
  }

  /** Reads a file of rounds, and takes it through every step. */
  public OwnRun fromFile(Path file, Work work) {
    refuse(
        OF_COUNTS,
        " cannot go with a file of rounds, which sets its own counts and the length of its"
            + " syndrome");
    Parameters proof = proof();
    if (proof.get(Parameter.PROTOCOL) != Protocol.BB84) {
      throw new BadInputException(
          "a file of rounds is for BB84: for six-state, sift the rounds yourself, and give the"
              + " three counts");
    }
    Rounds rounds = RoundsFile.read(file, typed.getOrDefault("columns", ""));
    return new OwnRun(
        rounds,
        proof.get(Parameter.BOUND),
        proof.get(Parameter.EPSILON),
        flips(rounds.bases()),
        work);
  }

  private void refuse(List<String> keys, String why) {
    keys.stream()
        .filter(typed::containsKey)
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(key + why);
            });
  }

  private Set<Integer> flips(List<String> bases) {
    Set<Integer> flips = new HashSet<>();
    for (String symbol :
        typed.containsKey("flip") ? typed.get("flip").split(",", -1) : new String[0]) {
      List<Integer> meant =
          IntStream.range(0, bases.size())
              .filter(
                  i ->
                      symbol.strip().equalsIgnoreCase("both")
                          || RoundCells.isSame(bases.get(i), symbol.strip()))
              .boxed()
              .toList();
      if (meant.isEmpty()) {
        throw Refusals.ofValue(
            "flip",
            "must be both, or a basis of the file, which has "
                + UserText.list(bases)
                + ", not "
                + Values.show(symbol));
      }
      flips.addAll(meant);
    }
    return flips;
  }

  /** A percentage or a share is refused, since test_errors of 4% must not pass for no errors. */
  private long count(String key, int least) {
    String text = Objects.requireNonNull(typed.get(key));
    String allowed = "a whole number from " + least + " to 1e15";
    if (text.contains("%")) {
      throw Refusals.ofValue(key, "must be a count, not the percentage " + Values.show(text));
    }
    DoublePredicate range =
        number -> number >= least && number <= LARGEST && number == Math.rint(number);
    return (long) Values.number(key, text, range, allowed, DecimalMark.UNKNOWN, true);
  }
}
