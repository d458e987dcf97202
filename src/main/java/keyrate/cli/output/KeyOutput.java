package keyrate.cli.output;

import java.util.Optional;
import keyrate.qubit.rounds.FinishedRun;
import keyrate.qubit.rounds.KeyClaim;
import keyrate.qubit.rounds.OwnRound;
import keyrate.qubit.rounds.OwnRun;
import keyrate.qubit.rounds.Rounds;
import keyrate.qubit.rounds.Sample;
import keyrate.qubit.rounds.SampleKey;
import keyrate.qubit.simulation.Run;
import keyrate.text.Prose;
import keyrate.text.UserText;
import keyrate.text.Values;

/** What {@code key} prints for people. */
public final class KeyOutput {
  private KeyOutput() {}

  public static String text(FinishedRun run) {
    KeyClaim claim = run.claim();
    StringBuilder text = new StringBuilder(TextOutput.keyLength(claim.length()));
    text.append(TextOutput.paragraph(Optional.of(run.title() + ". " + run.reason())));
    text.append(run instanceof OwnRun own ? sifting(own) : "");
    for (SampleKey key : claim.keys()) {
      Sample sample = key.sample();
      text.append(
              claim.keys().size() == 1
                  ? "\nCounts\n"
                  : "\nCounts for one of the two keys, which has half of epsilon\n")
          .append(TextOutput.row("  raw bits", sample.rawBits()))
          .append(
              TextOutput.row(
                  "  tests",
                  sample.tests()
                      + ", of which "
                      + sample.errors()
                      + " wrong ("
                      + Prose.percent(sample.errorRate())
                      + ")"))
          .append(TextOutput.row("  error correction", "at most " + key.ecBits() + " bits"));
      key.prices()
          .ifPresent(
              prices ->
                  text.append(TextOutput.row("  verification hash", prices.hashBits() + " bits"))
                      .append(
                          TextOutput.row(
                              "  tangent at",
                              "Q = "
                                  + TextOutput.rounded(prices.point(), 4)
                                  + ", with delta_alpha = "
                                  + TextOutput.rounded(prices.deltaAlpha(), 4)))
                      .append(
                          TextOutput.row(
                              "  price of an error",
                              TextOutput.rounded(prices.error(), 4)
                                  + " key bits for each wrong test")));
    }
    text.append("\nParameters\n")
        .append(TextOutput.row("  protocol", claim.bound().protocol()))
        .append(TextOutput.row("  bound", claim.bound()))
        .append(TextOutput.row("  epsilon", Values.print(claim.epsilon())))
        .append(TextOutput.paragraph(Optional.of(FinishedRun.STANDING)));
    run.assumptions().forEach(one -> text.append("  - ").append(Prose.ascii(one)).append('\n'));
    return text.toString();
  }

  private static String sifting(OwnRun run) {
    Rounds rounds = run.rounds();
    StringBuilder text =
        new StringBuilder("\nSifting\n")
            .append(
                TextOutput.row(
                    "  rounds",
                    rounds.size() + ", of which " + rounds.count(OwnRound::isLost) + " lost"))
            .append(
                TextOutput.row(
                    "  sifted", run.sifted() + ", of which " + run.siftedErrors() + " wrong"));
    for (int basis = 0; basis < rounds.bases().size(); basis++) {
      text.append(
          TextOutput.row(
              "  in basis " + UserText.oneLine(rounds.bases().get(basis)),
              rounds.sifted(basis) + ", of which " + rounds.errors(basis) + " wrong"));
    }
    run.key(Run.Keys::alice)
        .ifPresent(
            key ->
                text.append("\nKeys\n")
                    .append(TextOutput.row("  Alice's key", SimulateOutput.start(key))));
    run.key(Run.Keys::bob)
        .ifPresent(
            key ->
                text.append(TextOutput.row("  Bob's key", SimulateOutput.start(key)))
                    .append(TextOutput.paragraph(Optional.of(OwnRun.NO_SECRET))));
    return text.toString();
  }
}
