package keyrate.figure;

import java.util.List;
import java.util.Optional;
import keyrate.qubit.subject.QubitSummary;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;

/**
 * The current result in words.
 *
 * @param summary the rate and the key, or "No key"
 * @param detail what the key is for, or what a better proof would give, or why there is no key and
 *     what would help
 * @param tangentPoints where the tangents touch
 * @param gapBits the most key bits that better tangents could add
 * @param offer the settings that the detail speaks of, if they give more key
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public record Headline(
    RateResult result,
    String summary,
    String detail,
    List<Double> tangentPoints,
    long gapBits,
    Optional<Parameters> offer) {

  /** Makes a headline that offers nothing. */
  public Headline(
      RateResult result, String summary, String detail, List<Double> tangentPoints, long gapBits) {
    this(result, summary, detail, tangentPoints, gapBits, Optional.empty());
  }

  public static Headline of(Parameters parameters, Workbench bench, Work work) {
    return of(parameters, 1, bench, work);
  }

  /** Returns a headline that mentions a better proof only if that gives so many times the key. */
  public static Headline of(Parameters parameters, double leastGain, Workbench bench, Work work) {
    QubitSummary now = QubitSummary.of(parameters, leastGain, bench.qubits(), work);
    return new Headline(
        now.result(), now.summary(), now.detail(), now.tangentPoints(), now.gapBits(), now.offer());
  }
}
