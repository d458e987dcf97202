package keyrate.link.subject;

import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.advice.LinkWords;
import keyrate.link.figure.LinkCache;
import keyrate.link.figure.LinkFigureRules;
import keyrate.link.figure.LinkFigures;
import keyrate.link.figure.LinkSweeps;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.refusal.Remedy;
import keyrate.search.Work;
import keyrate.subject.CorrectionBits;
import keyrate.subject.FigureKind;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.subject.ResultCache;
import keyrate.subject.Subject;
import keyrate.subject.TableRunner;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/** BB84 over a lossy link. */
public final class LinkSubject extends Subject<Link> {
  public static final LinkSubject INSTANCE = new LinkSubject();
  private static final List<String> RESULTS =
      List.of(
          "rate",
          "key_length",
          "certified",
          "bits_per_second",
          "qber",
          "standard_rate",
          "converged",
          MeaningColumns.ADVICE,
          MeaningColumns.RESTS_ON,
          TableRunner.ERROR,
          LinkSchema.KEY_SPREAD);

  private LinkSubject() {
    super(
        LinkFigureRules.INSTANCE,
        new Keys("link", "link", "link_pins", "link_sweep", LinkSchema.CERTIFICATE));
  }

  @Override
  protected Stream<FigureKind<Link>> figures() {
    return Stream.concat(LinkFigures.ALL.stream(), Stream.of(LinkSweeps.INSTANCE.figure()));
  }

  /** Returns a result by its columns. */
  public static Map<String, @Nullable Object> fields(LinkResult result, Optional<String> advice) {
    Map<String, @Nullable Object> fields = LinkSchema.INSTANCE.fields(result.link());
    OptionalDouble standard = result.standardRate();
    fields.put("rate", result.rate());
    fields.put("key_length", result.keyLength());
    fields.put("certified", true);
    fields.put("bits_per_second", result.bitsPerSecond());
    fields.put("qber", result.errorRate());
    fields.put("standard_rate", standard.isPresent() ? standard.getAsDouble() : null);
    fields.put("converged", result.converged());
    fields.put(MeaningColumns.ADVICE, advice.map(Prose::ascii).orElse(null));
    fields.put(MeaningColumns.RESTS_ON, ProofStatus.ADDITIONS);
    fields.put(
        LinkSchema.KEY_SPREAD,
        result.run().isEmpty() && result.keyLength() > 0 ? Math.round(result.keySpread()) : null);
    if (result.run().isPresent()) {
      LinkResult.Run run = result.run().get();
      fields.put("ec_bits", run.ecBits());
      fields.put(
          MeaningColumns.CORRECTABLE,
          CorrectionBits.correctable((double) run.ecBits(), run.counts().keyClicks()));
      fields.put("caveat", LinkWords.FIXED_FIRST);
    }
    LinkSchema.INSTANCE.ordered(fields);
    Optional<String> summary = result.link().find(LOSS_PROFILE).map(LinkWords::describe);
    summary.ifPresent(text -> fields.put("profile_summary", text));
    return fields;
  }

  @Override
  public List<String> whatIsCertified() {
    return List.of(
        "A proved lower bound, by an unrefereed proof",
        LinkResult.STANDING
            + " Given that proof, a key of this length is ε-secure against any attack, whatever the"
            + " real loss and noise. "
            + LinkWords.EXPECTED,
        "It assumes:\n•  " + String.join(";\n•  ", LinkWords.ASSUMPTIONS) + ".",
        say("others"));
  }

  @Override
  public LinkSummary headline(Link link, ResultCache cache, Work work) {
    return LinkSummary.of(link, LinkCache.in(cache), work);
  }

  @Override
  public Map<String, Object> certificate(Link link, ResultCache cache, Work work) {
    return certificate(LinkCache.in(cache).best(link, work));
  }

  /** Returns the parameters, the claim, the prices and the tangent point, and any counts. */
  public static Map<String, Object> certificate(LinkResult result) {
    Map<String, Object> json = new LinkedHashMap<>();
    int format = LinkSchema.INSTANCE.format(result.link());
    json.put("format", format);
    json.put("kind", INSTANCE.keys().certificate());
    json.putAll(LinkSchema.INSTANCE.given(result.link()));
    LinkSchema.INSTANCE.unused(result.link()).keySet().forEach(one -> json.remove(one.key()));
    if (format == 1) {
      json.remove(P_KEY_BASIS_BOB.key());
    }
    if (result.run().isPresent()) {
      List<List<Double>> rows = result.counts().rows();
      json.put("counts", rows.stream().map(row -> row.stream().map(Math::round).toList()).toList());
      json.put("ec_bits", result.allowedEcBits());
    }
    json.put("rate", result.rate());
    json.put("key_length", result.keyLength());
    Map<String, Object> witness = new LinkedHashMap<>();
    witness.put("prices", result.proof().prices().rows());
    witness.put("tangent_points", List.of(result.proof().point()));
    json.put("witness", witness);
    return json;
  }

  @Override
  public Map<String, Object> standing(Link link) {
    return new TreeMap<>(Map.of("certified", true, MeaningColumns.RESTS_ON, ProofStatus.ADDITIONS));
  }

  @Override
  public List<String> columns() {
    List<String> columns = new ArrayList<>(schema().fields(Link.DEFAULTS).keySet());
    columns.addAll(RESULTS);
    return schema().ordered(columns);
  }

  /** Returns the columns of a table of runs that took place. */
  public static List<String> columnsOfRuns() {
    List<String> columns = new ArrayList<>(INSTANCE.columns());
    columns.addAll(
        columns.indexOf(TableRunner.ERROR),
        List.of("ec_bits", MeaningColumns.CORRECTABLE, "caveat"));
    return columns;
  }

  @Override
  protected Remedy namingAColumn() {
    return Remedy.naming(Remedy.Action.NAME_OR_READ_COUNTS, LinkParameters.DISTANCE.key());
  }

  @Override
  protected Optional<String> remark(Link base, Link row, Map<String, @Nullable Object> results) {
    return Optional.of("%s (see converged): " + LinkResult.OPEN_GAP)
        .filter(any -> Objects.equals(results.get("converged"), false));
  }

  @Override
  protected Function<Link, Map<String, @Nullable Object>> solver(List<String> details) {
    return link -> {
      Work work = Work.onThisThread();
      LinkResult result = LinkSearch.best(link, work);
      return fields(result, LinkAdviser.advise(link, result, work));
    };
  }
}
