package keyrate.qubit.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import keyrate.search.Work;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A low-density parity-check code. Each check is the parity of a few bits, and the syndrome is the
 * list of those parities. The code is public: both sides make it from its size and a seed.
 */
final class ParityCheckCode {
  private static final int MOST_DRAWS = 20;

  /** The decoder's beliefs about more bits than this overflow the processor's fast cache. */
  private static final int LONGEST_UNLIFTED = 1 << 17;

  private static final int LIFT = 8;

  /**
   * Check c holds the bits from {@code members[starts[c]]} to before {@code members[starts[c +
   * 1]]}.
   */
  final int[] starts;

  final int[] members;

  private ParityCheckCode(int[] starts, int[] members) {
    this.starts = starts;
    this.members = members;
  }

  /** Makes a code with at most as many checks as bits. With as many, each check is one bit. */
  static ParityCheckCode random(int bits, int checks, UniformRandomProvider random, Work work) {
    if (checks == bits || checks == 0) {
      return new ParityCheckCode(
          IntStream.rangeClosed(0, checks).toArray(), IntStream.range(0, checks).toArray());
    }
    if (bits > LONGEST_UNLIFTED) {
      return random((bits + LIFT - 1) / LIFT, (checks + LIFT - 1) / LIFT, random, work)
          .lifted(bits, checks, random);
    }
    List<CodeDesign.Group> groups = CodeDesign.groups(bits, checks);
    // Bits of degree 2 link each check to the next. A loop of them would be an error that no check
    // sees.
    int chain = groups.get(0).bits();
    List<Deck> decks = new ArrayList<>();
    int first = chain;
    for (CodeDesign.Group group : groups.subList(1, groups.size())) {
      decks.add(new Deck(first, group));
      first += group.bits();
    }
    int[] starts = new int[checks + 1];
    int[] members = new int[groups.stream().mapToInt(CodeDesign.Group::edges).sum()];
    int edge = 0;
    for (int check = 0; check < checks; check++) {
      work.check();
      for (int link = Math.max(0, check - 1); link <= check && link < chain; link++) {
        members[edge++] = link;
      }
      // All checks get about as many bits, and each its share of every group. The last group evens
      // them out.
      double end = members.length * (check + 1.0) / checks;
      double share = (end - Math.min(2 * chain, 2 * check + 1)) / (members.length - 2 * chain);
      for (Deck deck : decks) {
        double due =
            deck.equals(decks.get(decks.size() - 1)) ? end - edge : share * deck.edges - deck.dealt;
        edge = deck.deal(check + 1, (int) due, members, edge, random);
      }
      starts[check + 1] = edge;
    }
    return new ParityCheckCode(starts, members);
  }

  /**
   * Returns a longer, quasi-cyclic code, in which each bit and check of this one has become a row
   * of them. Neighbouring checks then read neighbouring bits, which is several times quicker.
   */
  private ParityCheckCode lifted(int bits, int checks, UniformRandomProvider random) {
    int[] shifts = new int[members.length];
    Arrays.setAll(shifts, any -> random.nextInt(LIFT));
    int[] longStarts = new int[checks + 1];
    int[] longMembers = new int[LIFT * members.length];
    int filled = 0;
    for (int check = 0; check < checks; check++) {
      for (int edge = starts[check / LIFT]; edge < starts[check / LIFT + 1]; edge++) {
        int bit = LIFT * members[edge] + (check + shifts[edge]) % LIFT;
        if (bit < bits) {
          longMembers[filled++] = bit;
        }
      }
      longStarts[check + 1] = filled;
    }
    return new ParityCheckCode(longStarts, longMembers);
  }

  /**
   * Deals the bits of one group out to the checks, like a pack of cards that is shuffled anew when
   * it runs out.
   */
  private static final class Deck {
    private final int firstBit;
    private final int edges;
    private final int[] cards;
    private final int[] latestHand;
    private int dealt;
    private int left;

    Deck(int firstBit, CodeDesign.Group group) {
      // Bits of low degree go in all at once, or too many would land in nearly the same checks.
      int copies = group.degree() <= 3 ? group.degree() : 1;
      this.firstBit = firstBit;
      this.edges = group.edges();
      this.cards = new int[copies * group.bits()];
      this.latestHand = new int[group.bits()];
      Arrays.setAll(cards, card -> card / copies);
    }

    /** Deals one check its hand of so many bits, and returns the next free edge. */
    int deal(int hand, int count, int[] members, int from, UniformRandomProvider random) {
      int edge = from;
      // A bit may be in a check only once. Where the pack has no other, the check stays short.
      for (int misses = 0; edge < from + count && dealt < edges && misses < MOST_DRAWS; ) {
        left = left == 0 ? cards.length : left;
        int place = random.nextInt(left);
        int card = cards[place];
        if (latestHand[card] == hand) {
          misses++;
        } else {
          latestHand[card] = hand;
          cards[place] = cards[--left];
          cards[left] = card;
          members[edge++] = firstBit + card;
          dealt++;
          misses = 0;
        }
      }
      return edge;
    }
  }

  int checks() {
    return starts.length - 1;
  }

  int widestCheck() {
    return IntStream.range(0, checks())
        .map(check -> starts[check + 1] - starts[check])
        .max()
        .orElse(0);
  }

  Bits syndrome(Bits bits) {
    byte[] parities = new byte[checks()];
    for (int check = 0; check < parities.length; check++) {
      int parity = 0;
      for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
        parity ^= bits.get(members[edge]);
      }
      parities[check] = (byte) parity;
    }
    return new Bits(parities);
  }
}
