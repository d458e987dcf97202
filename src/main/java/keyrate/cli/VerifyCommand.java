package keyrate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.io.Json;
import keyrate.io.input.TextInput;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.rounds.KeyClaim;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameters;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.text.UserText;
import keyrate.text.Values;
import keyrate.verify.RejectedException;
import keyrate.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** {@code verify}: checks a certificate. */
final class VerifyCommand implements Command {
  /**
   * These parameters get no column, since the proof does not depend on them. The exception is
   * ec_bits, which is listed earlier, among the rules of the run.
   */
  private static final Set<String> NO_COLUMN =
      Set.of("tangents", "placement", "points", "search", "grid", "ec_bits");

  /** Puts an accepted certificate into a format. */
  private interface Report {
    String of(Format format, Map<String, Object> json, Verifier.Proof proof);
  }

  /** The reports for the kinds of certificate that are not the usual one. */
  private static final Map<String, Report> REPORTS =
      Map.of(
          LinkSubject.INSTANCE.keys().certificate(),
          LinkOutput::verified,
          KeyClaim.CERTIFICATE,
          VerifyCommand::ofFinishedRun);

  @Override
  public int run(Invocation invocation) {
    Format format = invocation.format(Format.TEXT);
    Path file = invocation.input(invocation.argument().orElseThrow());
    invocation.ignoreScenario("verify takes every parameter from the certificate");
    Map<String, Object> json;
    Verifier.Proof proof;
    try {
      json = Json.read(file);
      Json.checkFormat(json, TextInput.name(file), "certificate");
      proof = Verifier.check(json);
    } catch (BadInputException | RejectedException e) {
      throw new IllegalStateException("certificate rejected: " + e.getMessage(), e);
    }
    Report report = REPORTS.getOrDefault(String.valueOf(json.get("kind")), VerifyCommand::ofQubits);
    invocation.terminal().print(report.of(format, json, proof));
    return DONE;
  }

  private static String ofQubits(Format format, Map<String, Object> json, Verifier.Proof proof) {
    List<String> checked = Verifier.checkedParameters(json);
    Parameters parameters =
        QubitSchema.INSTANCE.readTyped(
            Parameters.DEFAULTS,
            checked.stream().collect(Collectors.toMap(key -> key, key -> asRead(json.get(key)))));
    List<String> unchecked = Verifier.uncheckedKeys(json);
    Map<String, @Nullable Object> fields = claim(proof);
    fields.put("max_test_errors", proof.maxTestErrors());
    fields.put("min_generation_rounds", proof.minGenerationRounds());
    fields.put("ec_bits", proof.ecBits());
    fields.put("hash_bits", proof.hashBits());
    Map<String, @Nullable Object> used = QubitSchema.INSTANCE.fields(parameters);
    used.replaceAll((key, value) -> checked.contains(key) ? value : null);
    used.keySet().stream()
        .filter(key -> !NO_COLUMN.contains(key))
        .forEach(key -> fields.put(key, used.get(key)));
    fields.put(MeaningColumns.RESTS_ON, QubitClaim.status(parameters));
    fields.put(MeaningColumns.CORRECTABLE, FixedCost.correctable(parameters).orElse(null));
    fields.put("not_checked", format == Format.JSON ? unchecked : String.join(" ", unchecked));
    String text =
        ("Accepted. The claim rests on " + QubitClaim.describe(parameters) + ".\n\n")
            + claimAsText(proof)
            + TextOutput.paragraph(FixedCost.describe(parameters))
            + ("\nChecked parameters\n" + TextOutput.parameters(used) + notChecked(unchecked))
            + TextOutput.rules(
                proof.maxTestErrors(), proof.minGenerationRounds(), proof.hashBits());
    return format.render(fields, () -> text);
  }

  private static String ofFinishedRun(
      Format format, Map<String, Object> json, Verifier.Proof proof) {
    Map<String, @Nullable Object> checked = new LinkedHashMap<>();
    Stream.of("protocol", "bound").forEach(key -> checked.put(key, json.get(key)));
    checked.put("epsilon", proof.epsilon());
    List<?> parts = json.get("parts") instanceof List<?> two ? two : List.of(json);
    for (String key : List.of("raw_bits", "tests", "test_errors", "ec_bits")) {
      checked.put(
          key,
          parts.stream()
              .mapToLong(
                  part ->
                      Math.round(
                          ((Number) Objects.requireNonNull(((Map<?, ?>) part).get(key)))
                              .doubleValue()))
              .sum());
    }
    checked.put("hash_bits", proof.hashBits());
    List<String> unchecked = Verifier.uncheckedKeys(json);
    Map<String, @Nullable Object> fields = claim(proof);
    fields.putAll(checked);
    fields.put(MeaningColumns.RESTS_ON, ProofStatus.ADDITIONS);
    fields.put("not_checked", format == Format.JSON ? unchecked : String.join(" ", unchecked));
    return format.render(
        fields,
        () ->
            "Accepted, if these are the run's true counts. The claim rests on our unrefereed proof"
                + " for a finished run.\n\n"
                + TextOutput.keyLength(proof.keyLength())
                + "\nChecked parameters"
                + (parts.size() > 1 ? ", for both keys together\n" : "\n")
                + TextOutput.parameters(checked)
                + notChecked(unchecked));
  }

  /** Every number of a certificate means the double nearest to it. */
  private static String asRead(@Nullable Object value) {
    return value instanceof BigDecimal number
        ? Values.print(number.doubleValue())
        : String.valueOf(value);
  }

  /** Returns the fields with which every accepted certificate starts. */
  static Map<String, @Nullable Object> claim(Verifier.Proof proof) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("accepted", true);
    fields.put("rate", proof.claimedRate());
    fields.put("proved_rate", proof.provedRate());
    fields.put("key_length", proof.keyLength());
    return fields;
  }

  static String claimAsText(Verifier.Proof proof) {
    return TextOutput.row("claimed rate", Values.print(proof.claimedRate()))
        + TextOutput.row("proved rate", proof.provedRate())
        + TextOutput.row(
            "key length",
            proof.keyLength() + " bits, at epsilon = " + Values.print(proof.epsilon()))
        + TextOutput.row("error correction", "at most " + proof.ecBits() + " bits, sent one way");
  }

  static String notChecked(List<String> keys) {
    return keys.isEmpty()
        ? ""
        : "\nNot checked: " + UserText.oneLine(String.join(", ", keys)) + "\n";
  }
}
