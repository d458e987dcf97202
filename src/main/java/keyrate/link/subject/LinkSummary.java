package keyrate.link.subject;

import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.util.Optional;
import keyrate.figure.Numerals;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.advice.LinkWords;
import keyrate.link.figure.LinkCache;
import keyrate.link.search.LinkResult;
import keyrate.search.Work;
import keyrate.subject.ProofStatus;
import keyrate.subject.Summary;

/** A link's result in words. */
public record LinkSummary(LinkResult result, String summary, String detail)
    implements Summary<Link> {
  static LinkSummary of(Link link, LinkCache cache, Work work) {
    LinkResult result = cache.best(link, work);
    String expected =
        "Expected from %s pulses over %s%s dB: %s bits a second, at an error rate of %s."
            .formatted(
                Numerals.rounded(result.link().get(LinkParameters.PULSES).doubleValue(), 3),
                link.has(LOSS_PROFILE) ? "a mean of " : "",
                Numerals.rounded(result.link().decibels(), 3),
                Numerals.down(result.bitsPerSecond(), 3),
                Numerals.percent(result.errorRate()));
    long bits = result.keyLength();
    String key =
        bits < 1e10
            ? Numerals.count(bits, "key bit")
            : Numerals.down((double) bits, 4) + " key bits";
    return new LinkSummary(
        result,
        bits == 0 ? "No key" : Numerals.down(result.rate(), 4) + " bits per pulse  ·  " + key,
        cache.advice(link, work).orElse(expected)
            + LinkWords.onEqualBases(result).map(why -> " " + why).orElse("")
            + (result.converged() ? "" : " " + LinkResult.OPEN_GAP));
  }

  @Override
  public Link used() {
    return result.link();
  }

  @Override
  public double rate() {
    return result.rate();
  }

  @Override
  public Optional<ProofStatus> status() {
    return Optional.of(ProofStatus.ADDITIONS).filter(any -> result.keyLength() > 0);
  }

  @Override
  public String badge() {
    return "✓ beyond the paper, unrefereed";
  }
}
