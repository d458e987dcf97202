package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import keyrate.entropy.Bound;
import keyrate.qubit.simulation.Bits;
import keyrate.qubit.simulation.Distillation;
import keyrate.qubit.simulation.Randomness;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The user's own rounds, taken through every step to the key. Its randomness has one fixed seed: a
 * file must have one answer, since trying again until the tests look good would void the proof.
 */
public final class OwnRun implements FinishedRun {
  /** Above this many raw bits, only the length of the key is worked out. */
  static final long MOST_RAW_BITS = Simulation.MOST_ROUNDS;

  public static final String NO_SECRET =
      "One computer holds both sides, and the seed is fixed, so these keys are no secret.";

  private static final long SEED = 1;

  /** How it ended. {@code toString} gives its name in the column {@code outcome}. */
  public enum Ending {
    KEY,
    /** The counts allow a key, and there are too many bits to make it. */
    ACCEPTED,
    NO_KEY,
    HASHES_DIFFER,
    ANTICORRELATED,
    /** The rounds are not those of BB84. */
    BROKEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  final Split split;
  final Optional<String> fault;

  /** The bases in which Bob's bits were flipped, and those in which they are opposite even so. */
  final Set<Integer> flipped;

  final List<Integer> opposite;

  private final Rounds rounds;
  private final BitSet tests;
  private final List<String> doubts;
  private final List<String> notices = new ArrayList<>();

  /** By the place of their key, of those that came so far. */
  private final SortedMap<Integer, Distillation> distilled = new TreeMap<>();

  private final KeyClaim claim;
  private final Ending ending;

  /** Analyses some rounds, with Bob's bits turned over in some of their bases. */
  public OwnRun(Rounds read, Bound bound, double epsilon, Set<Integer> flipped, Work work) {
    this.rounds = read.flipped(flipped);
    this.flipped = Set.copyOf(flipped);
    this.split = Split.of(rounds);
    this.tests = split.pickTests(rounds, Randomness.ROUNDS.of(SEED));
    Checkup checkup = new Checkup(rounds);
    this.fault = checkup.fault();
    this.opposite = checkup.anticorrelated();
    rounds.remarks().forEach(remark -> notices.add(Prose.sentence(remark) + "."));
    checkup.unchecked().ifPresent(notices::add);
    this.doubts = checkup.doubts();

    KeyClaim allowed = split.claim(bound, epsilon, this::testErrors);
    boolean sound = fault.isEmpty() && opposite.isEmpty();
    boolean hasBits = allowed.total().rawBits() <= MOST_RAW_BITS;
    List<SampleKey> keys = new ArrayList<>();
    for (SampleKey key : allowed.keys()) {
      boolean kept = sound && (!hasBits || key.length() == 0 || distil(key, keys.size(), work));
      keys.add(kept ? key : key.lost());
    }
    this.claim = new KeyClaim(bound, epsilon, keys);
    if (!sound) {
      this.ending = fault.isPresent() ? Ending.BROKEN : Ending.ANTICORRELATED;
    } else if (claim.length() > 0) {
      this.ending = hasBits ? Ending.KEY : Ending.ACCEPTED;
    } else {
      this.ending = allowed.length() > 0 ? Ending.HASHES_DIFFER : Ending.NO_KEY;
    }
  }

  private long testErrors(int basis) {
    return tests.stream()
        .mapToObj(rounds::get)
        .filter(round -> round.aliceBasis() == basis && round.differs())
        .count();
  }

  /** Makes one of the keys, and returns whether verification passed. */
  private boolean distil(SampleKey key, int index, Work work) {
    int basis = split.keyBases().get(index);
    IntPredicate raw = i -> !tests.get(i) && rounds.get(i).aliceBasis() == basis;
    Distillation.Lengths lengths =
        new Distillation.Lengths((int) key.ecBits(), key.hashBits(), (int) key.length());
    Distillation done =
        Distillation.of(
            sifted(raw, i -> rounds.get(i).aliceBit()),
            sifted(raw, i -> rounds.get(i).bobBit()),
            lengths,
            SEED + index,
            work,
            step -> {});
    distilled.put(index, done);
    return done.keys().isPresent();
  }

  /** Returns a bit for some of the sifted rounds. */
  private Bits sifted(IntPredicate which, IntUnaryOperator bit) {
    byte[] bits = new byte[(int) sifted()];
    int count = 0;
    for (int i = 0; i < rounds.size(); i++) {
      if (rounds.get(i).isKept() && which.test(i)) {
        bits[count++] = (byte) bit.applyAsInt(i);
      }
    }
    return new Bits(Arrays.copyOf(bits, count));
  }

  public Rounds rounds() {
    return rounds;
  }

  public boolean isTest(int round) {
    return tests.get(round);
  }

  public long sifted() {
    return split.more() + split.fewer();
  }

  /** Returns the errors in all sifted rounds, which only one who holds both sides can count. */
  public long siftedErrors() {
    return rounds.errors(0) + rounds.errors(1);
  }

  /** Returns the signs that its key, if it has one, may not be secret. */
  public List<String> doubts() {
    return claim.length() > 0 ? List.copyOf(doubts) : List.of();
  }

  /** Returns whether it has no key because of its errors, which no longer run would mend. */
  public boolean hasTooManyErrors() {
    return ending == Ending.NO_KEY
        && split.fewer() > 0
        && new OwnRunWords(this).roundsNeeded().isEmpty();
  }

  public Ending ending() {
    return ending;
  }

  /** Returns the later steps of each key that came so far. */
  public List<Distillation> distilled() {
    return List.copyOf(distilled.values());
  }

  /** Returns Alice's or Bob's whole key, if one was made. */
  public Optional<Bits> key(Function<Run.Keys, Bits> whose) {
    return distilled.values().stream()
        .flatMap(one -> one.keys().stream())
        .map(whose)
        .reduce(Bits::then);
  }

  /** Returns the symbols of the bases to flip, so that no basis is anticorrelated. */
  public List<String> flipsNeeded() {
    return IntStream.range(0, rounds.bases().size())
        .filter(basis -> flipped.contains(basis) != opposite.contains(basis))
        .mapToObj(rounds.bases()::get)
        .toList();
  }

  @Override
  public KeyClaim claim() {
    return claim;
  }

  @Override
  public String title() {
    return new OwnRunWords(this).title();
  }

  @Override
  public String reason() {
    return new OwnRunWords(this).reason();
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  @Override
  public Map<String, @Nullable Object> columns() {
    Map<String, @Nullable Object> fields =
        claim.columns(
            ending == Ending.KEY && doubts.isEmpty() ? Optional.empty() : Optional.of(reason()));
    fields.put("rounds", (long) rounds.size());
    fields.put("lost", rounds.count(OwnRound::isLost));
    fields.put("sifted", sifted());
    fields.put("sifted_errors", siftedErrors());
    fields.put("error_rate", sifted() == 0 ? null : (double) siftedErrors() / (double) sifted());
    fields.put("outcome", ending.toString());
    fields.put(
        "unseen_chance", ending == Ending.NO_KEY ? new OwnRunWords(this).unseenChance() : null);
    fields.put("rounds_needed", new OwnRunWords(this).roundsNeeded().orElse(null));
    return fields;
  }

  @Override
  public Map<String, String> transcript() {
    if (claim.total().rawBits() > MOST_RAW_BITS) {
      throw new BadInputException(
          "a transcript needs at most 1e6 raw bits, not "
              + claim.total().rawBits()
              + ": a longer run gets only the length of its key");
    }
    Map<String, String> strings = new LinkedHashMap<>();
    BiConsumer<String, IntUnaryOperator> add =
        (name, bit) -> strings.put(name, sifted(any -> true, bit).toString());
    add.accept("basis", i -> rounds.get(i).aliceBasis() == split.larger() ? 0 : 1);
    add.accept("test", i -> tests.get(i) ? 1 : 0);
    add.accept("alice", i -> rounds.get(i).aliceBit());
    add.accept("bob", i -> rounds.get(i).bobBit());
    distilled.forEach(
        (index, steps) ->
            steps
                .transcript()
                .forEach(
                    (name, bits) ->
                        strings.put(
                            index == 0 || name.endsWith("_key") ? name : name + "_2", bits)));
    key(Run.Keys::alice).ifPresent(key -> strings.put("alice_key", key.toString()));
    key(Run.Keys::bob).ifPresent(key -> strings.put("bob_key", key.toString()));
    return strings;
  }
}
