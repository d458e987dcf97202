package keyrate.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import keyrate.entropy.Bound;
import keyrate.entropy.Tangent;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** Writes the parameters, the claim and the witnesses that {@code verify} needs. */
public final class CertificateFile {
  private CertificateFile() {}

  /** Refuses, with the reason, a bound for which there can be no certificate. */
  public static void requireCertified(Parameters parameters) {
    Bound bound = parameters.get(Parameter.BOUND);
    if (!bound.certified()) {
      throw new BadInputException(
          "no certificate for bound " + bound + ", which is not certified: " + bound.caveat());
    }
  }

  public static void write(Path file, RateResult result) {
    requireCertified(result.parameters());
    Map<String, Object> witness = new LinkedHashMap<>();
    if (!result.isTight()) {
      witness.put("min_generation_rounds", result.share().generationRounds());
    }
    witness.put(
        "tangent_points", result.attack().witnesses().stream().map(Tangent::point).toList());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("kind", "certificate");
    for (Parameter<?> parameter : Parameter.ofRate()) {
      result.parameters().find(parameter).ifPresent(value -> json.put(parameter.key(), value));
    }
    json.put("rate", result.rate());
    json.put("key_length", result.keyLength());
    json.put("witness", witness);
    AtomicFile.write(file, Json.write(json));
  }
}
