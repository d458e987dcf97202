package keyrate.qubit.subject;

import java.util.Optional;
import keyrate.figure.Headline;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.subject.Grounds;
import keyrate.subject.Summary;

/** A qubit protocol's result in words. */
public record QubitSummary(Headline headline) implements Summary<Parameters> {
  public RateResult result() {
    return headline.result();
  }

  @Override
  public Parameters used() {
    return result().parameters();
  }

  @Override
  public double rate() {
    return result().rate();
  }

  @Override
  public String summary() {
    return headline.summary();
  }

  @Override
  public String detail() {
    return headline.detail();
  }

  @Override
  public Optional<Grounds> grounds() {
    return Optional.of(Grounds.of(used()))
        .filter(grounds -> result().keyLength() > 0 || grounds == Grounds.UNPROVED);
  }

  @Override
  public String badge() {
    return switch (Grounds.of(used())) {
      case PAPER -> "✓ certified by the paper";
      case ADDITIONS -> "✓ certified with unrefereed additions";
      case UNPROVED -> "not certified";
    };
  }

  @Override
  public Optional<Parameters> offer() {
    return headline.offer();
  }
}
