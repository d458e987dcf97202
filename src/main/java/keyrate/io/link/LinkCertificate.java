package keyrate.io.link;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.link.LinkResult;
import keyrate.link.LinkSchema;
import keyrate.link.OutcomeTable;
import keyrate.link.Proof;
import keyrate.rate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A link's certificate: its parameters, its claim, the prices and the tangent point, and any
 * counts.
 */
public final class LinkCertificate {
  public static final String KIND = "link-certificate";

  private LinkCertificate() {}

  public static void write(Path file, LinkResult result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("kind", KIND);
    LinkSchema.INSTANCE
        .fields(result.link())
        .forEach(
            (key, value) -> Optional.ofNullable(value).ifPresent(given -> json.put(key, given)));
    result
        .run()
        .ifPresent(
            run -> {
              json.put(
                  "counts",
                  run.counts().rows().stream()
                      .map(row -> row.stream().map(Math::round).toList())
                      .toList());
              json.put("ec_bits", run.ecBits());
            });
    json.put("rate", result.rate());
    json.put("key_length", result.keyLength());
    json.put(
        "witness",
        new TreeMap<>(
            Map.of(
                "prices",
                result.proof().prices().rows(),
                "tangent_points",
                List.of(result.proof().point()))));
    AtomicFile.write(file, Json.write(json));
  }

  public static boolean is(Map<String, Object> json) {
    return KIND.equals(json.get("kind"));
  }

  /** Reads the prices and the tangent point. Any that can be read are safe to use. */
  public static Proof proof(Map<String, Object> json) {
    if (json.get("witness") instanceof Map<?, ?> witness
        && witness.get("prices") instanceof List<?> rows
        && !rows.isEmpty()
        && rows.stream().allMatch(row -> numbers(row).size() == OutcomeTable.OUTCOMES.size())) {
      List<Double> points = numbers(witness.get("tangent_points"));
      if (points.size() == 1 && points.get(0) >= 1e-300 && points.get(0) < 1) {
        return new Proof(
            OutcomeTable.of(rows.stream().map(LinkCertificate::numbers).toList()), points.get(0));
      }
    }
    throw new BadInputException(
        "the certificate's witness must hold three finite prices for each intensity, and one"
            + " tangent point between 0 and 1");
  }

  private static List<Double> numbers(@Nullable Object json) {
    return json instanceof List<?> list
            && list.stream()
                .allMatch(
                    item ->
                        item instanceof BigDecimal number && Double.isFinite(number.doubleValue()))
        ? list.stream().map(item -> ((BigDecimal) item).doubleValue()).toList()
        : List.of();
  }
}
