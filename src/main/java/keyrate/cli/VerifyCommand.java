package keyrate.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import keyrate.io.Json;
import keyrate.io.ParameterText;
import keyrate.rate.BadInputException;
import keyrate.verify.RejectedException;
import keyrate.verify.Verifier;

/** {@code verify}: checks a certificate. */
final class VerifyCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
            "verify",
            "Check a certificate in 80 digits. The status is 1 if it is not accepted.",
            "rate --n 1e6 --certificate proof.json",
            "verify proof.json")
        .argument("FILE", "The certificate.", true)
        .format(Format.TEXT);
  }

  @Override
  public int run(Call call) {
    Format format = call.format(Format.TEXT);
    Path file = Call.path(call.argument().orElseThrow());
    Verifier.Proof proof;
    try {
      Map<String, Object> json = Json.read(file);
      Json.checkFormat(json, file.toString(), "certificate");
      proof = Verifier.check(json);
    } catch (BadInputException | RejectedException e) {
      throw new IllegalStateException("certificate rejected: " + e.getMessage(), e);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("accepted", true);
    fields.put("rate", proof.claimedRate());
    fields.put("proved_rate", proof.provedRate());
    fields.put("key_length", proof.keyLength());
    fields.put("max_test_errors", proof.maxTestErrors());
    fields.put("min_generation_rounds", proof.minGenerationRounds());
    fields.put("ec_bits", proof.ecBits());
    fields.put("hash_bits", proof.hashBits());
    call.terminal().print(format.render(fields, () -> text(proof)));
    return DONE;
  }

  private static String text(Verifier.Proof proof) {
    return "Accepted, given the paper's theorem and protocol.\n\n"
        + Plain.row("claimed rate", ParameterText.print(proof.claimedRate()))
        + Plain.row("proved rate", proof.provedRate())
        + Plain.row(
            "key length",
            proof.keyLength() + " bits, at epsilon = " + ParameterText.print(proof.epsilon()))
        + Plain.row("error correction", "at most " + proof.ecBits() + " bits, sent one way")
        + Plain.rules(proof.maxTestErrors(), proof.minGenerationRounds(), proof.hashBits());
  }
}
