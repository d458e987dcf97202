package keyrate.qubit.simulation;

import java.util.Arrays;
import keyrate.search.Work;
import keyrate.subject.CorrectionBits;

/**
 * Bob's half of error correction: layered sum-product decoding, also called belief propagation.
 * Each check in turn tells each of its bits what the others imply, until all checks are met.
 *
 * <p>Beliefs are kept as odds of 0 against 1, and not as their logarithms. So a pass needs only
 * plain arithmetic, which is quick and gives the same digits on every system.
 */
final class SumProductDecoder {
  private static final int MOST_PASSES = 400;

  /** It gives up after so many passes in which the checks have grown no surer. */
  private static final int PATIENCE = 12;

  /** Caps a check's certainty, so that the odds of a bit with 40 checks still fit in a double. */
  private static final double SUREST = 1 - 2e-6;

  private final ParityCheckCode code;
  private final Bits syndrome;
  private final double[] odds;
  private final float[] messages;

  private SumProductDecoder(ParityCheckCode code, Bits syndrome, Bits own) {
    this.code = code;
    this.syndrome = syndrome;
    this.odds = new double[own.length()];
    this.messages = new float[code.members.length];
    double errorRate = assumedErrorRate(code.checks(), own.length());
    double trust = (1 - errorRate) / errorRate;
    Arrays.setAll(odds, bit -> own.get(bit) == 0 ? trust : 1 / trust);
    Arrays.fill(messages, 1);
  }

  /** Returns Bob's best guess at the string that has this syndrome. It may be wrong. */
  static Bits decode(ParityCheckCode code, Bits syndrome, Bits own, Work work) {
    return code.checks() == 0 ? own : new SumProductDecoder(code, syndrome, own).decode(work);
  }

  /** Bob does not know his error rate, so he assumes about the highest that the code can mend. */
  private static double assumedErrorRate(int checks, int bits) {
    // Rounding hides the last digits of the logarithm, which differ between systems.
    return Math.max(1e-6, Math.rint(1e6 * CorrectionBits.correctable(checks / 1.1, bits)) / 1e6);
  }

  private Bits decode(Work work) {
    double[] leanings = new double[code.widestCheck()];
    double surest = 0;
    for (int pass = 0, idle = 0; pass < MOST_PASSES && idle < PATIENCE && !meetsChecks(); pass++) {
      work.check();
      double certainty = 0;
      for (int check = 0; check < code.checks(); check++) {
        certainty += update(check, leanings);
      }
      idle = certainty > 1.003 * surest ? 0 : idle + 1;
      surest = idle == 0 ? certainty : surest;
    }
    byte[] guess = new byte[odds.length];
    for (int bit = 0; bit < guess.length; bit++) {
      guess[bit] = (byte) guess(bit);
    }
    return new Bits(guess);
  }

  /** Renews the messages of one check, and returns how sure its bits are of their parity. */
  private double update(int check, double[] leanings) {
    int[] members = code.members;
    int from = code.starts[check];
    int to = code.starts[check + 1];
    double product = syndrome.get(check) == 0 ? SUREST : -SUREST;
    // Fetching all beliefs first lets the processor wait for them together.
    for (int edge = from; edge < to; edge++) {
      leanings[edge - from] = odds[members[edge]];
    }
    for (int edge = from; edge < to; edge++) {
      // The leaning is P(0) − P(1) for this bit, without this check's own message. The tiny offset
      // keeps it from 0, since it is divided by below.
      double belief = leanings[edge - from];
      double leaning = (belief - messages[edge]) / (belief + messages[edge]) + 1e-30;
      leanings[edge - from] = leaning;
      product *= leaning;
    }
    for (int edge = from; edge < to; edge++) {
      double leaning = leanings[edge - from];
      float message = (float) ((leaning + product) / (leaning - product));
      odds[members[edge]] *= (double) message / messages[edge];
      messages[edge] = message;
    }
    return Math.abs(product);
  }

  private int guess(int bit) {
    return odds[bit] < 1 ? 1 : 0;
  }

  private boolean meetsChecks() {
    for (int check = 0; check < code.checks(); check++) {
      int parity = syndrome.get(check);
      for (int edge = code.starts[check]; edge < code.starts[check + 1]; edge++) {
        parity ^= guess(code.members[edge]);
      }
      if (parity != 0) {
        return false;
      }
    }
    return true;
  }
}
