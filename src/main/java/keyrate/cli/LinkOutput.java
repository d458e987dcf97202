package keyrate.cli;

import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.OutcomeTable;
import keyrate.link.Source;
import keyrate.link.advice.LinkWords;
import keyrate.link.search.LinkResult;
import keyrate.link.search.StandardAnalysis;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.text.Prose;
import keyrate.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** A link's result as text for people. */
final class LinkOutput {
  private LinkOutput() {}

  static String result(LinkResult result, Optional<String> advice, String standard) {
    String spread =
        Math.round(result.keySpread()) + " bits: about two runs in three are this close to it";
    Optional<String> profile = result.link().find(LOSS_PROFILE).map(LinkWords::describe);
    return TextOutput.row("rate", TextOutput.rate(result.rate()) + " bits per pulse")
        + TextOutput.keyLength(result.keyLength())
        + (result.run().isEmpty() && result.keyLength() > 0
            ? TextOutput.row("key spread", spread)
            : "")
        + TextOutput.row("bits per second", TextOutput.rate(result.bitsPerSecond()))
        + profile.map(words -> TextOutput.row("loss profile", words)).orElse("")
        + LinkWords.kept(result.link()).map(kept -> TextOutput.row("time kept", kept)).orElse("")
        + TextOutput.row("error rate", TextOutput.rounded(result.errorRate(), 5))
        + TextOutput.row(
            "certified", "yes, resting on our unrefereed proof, which goes beyond the paper")
        + standard
        + TextOutput.paragraph(advice)
        + TextOutput.paragraph(LinkWords.onEqualBases(result))
        + TextOutput.paragraph(
            result.run().map(run -> LinkWords.correction(run.ecBits(), run.counts().keyClicks())))
        + TextOutput.paragraph(
            Optional.of(result.run().isPresent() ? LinkWords.FIXED_FIRST : LinkWords.EXPECTED))
        + "\nParameters\n"
        + TextOutput.parameters(LinkSchema.INSTANCE.fields(result.link()))
        + "\n"
        + "The outcomes below are detections in the key basis (key), and right (pass) and wrong"
        + " (fail) tests.\n"
        + "The tradeoff function gives each a value in bits.\n"
        + tally(
            "Tradeoff function",
            result.proof().prices(),
            price -> TextOutput.rounded(price, 7, RoundingMode.FLOOR))
        + TextOutput.row(
            "  normalisation", TextOutput.rounded(result.fee(), 7, RoundingMode.CEILING))
        + TextOutput.row("  tangent point", TextOutput.rounded(result.proof().point(), 7))
        + tally(
            result.run().isPresent() ? "Counts" : "Expected counts",
            result.counts(),
            count -> Long.toString(Math.round(count)))
        + TextOutput.row("  error correction", "at most " + result.allowedEcBits() + " bits")
        + TextOutput.row("  verification hash", result.hashBits() + " bits");
  }

  /**
   * Returns the rows on the standard analysis. Our best settings can suit it badly, so it is
   * optimised separately over every setting that the user left open.
   */
  static String standard(Link asked, LinkResult ours, Work work) {
    if (asked.source() != Source.DECOY) {
      return "";
    }
    if (ours.run().isPresent()) {
      return standard(
          ours.standardRate(), "from these counts, whose settings may suit it badly", ours);
    }
    Link part = ours.link().find(MAX_LOSS).map(most -> asked.with(MAX_LOSS, most)).orElse(asked);
    OptionalDouble own = StandardAnalysis.best(part, work);
    if (List.of(Parameter.DELTA_ALPHA, MAX_LOSS).containsAll(asked.held())
        && asked.get(LinkParameters.VACUUM) == 0) {
      String time = asked.has(LOSS_PROFILE) ? ", in the time that we keep" : "";
      return standard(own, "at its own best settings" + time, ours);
    }
    OptionalDouble free =
        StandardAnalysis.best(
            part.without(LinkParameters.SETTINGS).with(LinkParameters.VACUUM, 0.0), work);
    return standard(own, "at its best with the settings that you fixed", ours)
        + (free.isEmpty()
            ? ""
            : TextOutput.row("  with nothing fixed", rateOrNone(free.getAsDouble())));
  }

  private static String standard(OptionalDouble rate, String where, LinkResult ours) {
    if (rate.isEmpty()) {
      return TextOutput.row(
          "standard analysis", "does not apply: " + StandardAnalysis.whyNone(ours.link()));
    }
    String share =
        rate.getAsDouble() > 0 && ours.keyLength() > 0
            ? ": " + Math.round(100 * rate.getAsDouble() / ours.rate()) + "% of ours"
            : "";
    String credit =
        " (Lim et al.; "
            + (ours.link().isInexact() ? "exact intensities; " : "")
            + "not certified)";
    return TextOutput.row(
        "standard analysis", rateOrNone(rate.getAsDouble()) + " " + where + share + credit);
  }

  private static String rateOrNone(double rate) {
    return rate > 0 ? TextOutput.rate(rate) : "no key";
  }

  private static String tally(String title, OutcomeTable tally, DoubleFunction<String> show) {
    StringBuilder text = new StringBuilder("\n");
    text.append(TextOutput.row(title, TextOutput.columns(OutcomeTable.OUTCOMES).strip()));
    for (int k = 0; k < tally.intensities(); k++) {
      String cells = TextOutput.columns(tally.rows().get(k).stream().map(show::apply).toList());
      text.append(TextOutput.row("  " + OutcomeTable.INTENSITIES.get(k), cells.strip()));
    }
    return text.toString();
  }

  /** Returns an accepted certificate in a format. */
  static String verified(Format format, Map<String, Object> json, Verifier.Proof proof) {
    List<String> checked = Verifier.checkedParameters(json);
    List<String> unchecked = Verifier.uncheckedKeys(json);
    boolean counted = checked.contains("counts");
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    for (String key : LinkSchema.INSTANCE.ofResult().stream().map(Parameter::key).toList()) {
      Object value = checked.contains(key) ? json.get(key) : null;
      parameters.put(key, value instanceof BigDecimal number ? asRead(key, number) : value);
    }
    List<?> rows = (List<?>) json.getOrDefault("counts", List.of());
    String counts =
        rows.stream().map(row -> asWholeNumbers((List<?>) row)).collect(Collectors.joining("; "));
    String caveat = counted ? LinkWords.FIXED_FIRST : LinkWords.EXPECTED;
    List<String> assumptions = LinkWords.ASSUMPTIONS.stream().map(Prose::ascii).toList();

    Map<String, @Nullable Object> fields = VerifyCommand.claim(proof);
    fields.put("ec_bits", proof.ecBits());
    fields.put("hash_bits", proof.hashBits());
    fields.putAll(parameters);
    fields.put("counts", !counted ? null : format == Format.JSON ? json.get("counts") : counts);
    fields.put(MeaningColumns.RESTS_ON, ProofStatus.ADDITIONS);
    fields.put("caveat", caveat);
    fields.put("assumptions", format == Format.JSON ? assumptions : String.join("; ", assumptions));
    fields.put("not_checked", format == Format.JSON ? unchecked : String.join(" ", unchecked));
    String text =
        "Accepted. %s\n%s\n\n".formatted(LinkResult.STANDING, caveat)
            + VerifyCommand.claimAsText(proof)
            + "\nChecked parameters\n"
            + TextOutput.parameters(parameters)
            + (counted ? TextOutput.row("  counts", counts) : "")
            + (checked.contains(LOSS_PROFILE.key())
                ? TextOutput.row("  " + LOSS_PROFILE, "as in the file")
                : "")
            + VerifyCommand.notChecked(unchecked)
            + ("\nThe proof assumes\n  " + String.join("\n  ", assumptions) + "\n")
            + ("\nThe run must abort if the "
                + proof.hashBits()
                + "-bit verification hashes differ.\n");
    return format.render(LinkSchema.INSTANCE.ordered(fields), () -> text);
  }

  private static Object asRead(String key, BigDecimal number) {
    return key.equals("pulses") ? (Object) Math.round(number.doubleValue()) : number.doubleValue();
  }

  private static String asWholeNumbers(List<?> counts) {
    return counts.stream()
        .map(count -> Long.toString(Math.round(((BigDecimal) count).doubleValue())))
        .collect(Collectors.joining(" "));
  }
}
