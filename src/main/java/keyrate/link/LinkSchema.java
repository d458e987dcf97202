package keyrate.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import keyrate.rate.Parameter;
import keyrate.text.DecimalMark;
import keyrate.text.Doubt;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** The parameters of a lossy link. */
public final class LinkSchema extends Schema<Link> {
  public static final LinkSchema INSTANCE = new LinkSchema();

  private LinkSchema() {
    super(
        LinkParameters.ALL,
        Link.DEFAULTS,
        LinkParameters.ALL.stream().map(Names.Field::of).toList());
  }

  @Override
  public Parameter<Long> length() {
    return LinkParameters.PULSES;
  }

  @Override
  public List<Parameter<Double>> searched() {
    return LinkParameters.SETTINGS;
  }

  @Override
  public <T> Optional<T> find(Link link, Parameter<T> parameter) {
    return link.find(parameter);
  }

  @Override
  public Link with(Link base, Map<Parameter<?>, Object> changes) {
    return base.with(changes);
  }

  @Override
  public Map<Parameter<?>, String> unused(Link link) {
    return unread(link, Map.of());
  }

  @Override
  public Map<Parameter<?>, String> unread(Link base, Map<String, ?> typed) {
    Object name = typed.get(LinkParameters.SOURCE.key());
    Source source =
        name == null
            ? base.source()
            : Values.parse(LinkParameters.SOURCE, name, DecimalMark.UNKNOWN);
    return parameters().stream()
        .filter(one -> !LinkParameters.isUsed(one, source))
        .collect(Collectors.toMap(one -> one, one -> "source " + source + " has no use for it"));
  }

  @Override
  public List<Doubt> doubts() {
    String measured =
        "is not read: the key is for the error rate that follows from misalignment and dark_count";
    String loss =
        "could be the fibre's own loss. The fibre is given by distance and attenuation, and a"
            + " column called extra_loss comes on top of it. For a total loss, call it extra_loss"
            + " and make the distance 0";
    String efficiency =
        "does not say what it is the efficiency of. If it is the detectors' alone, call it"
            + " detector_efficiency";
    return List.of(
        new Doubt("loss", "extra_loss", loss, true),
        new Doubt("efficiency", "detector_efficiency", efficiency, true),
        new Doubt(
            "p d", "dark_count", "could be dark_count or p_decoy, so call it one of those", true),
        new Doubt("p vacuum", "vacuum", "is not read: it follows from p_signal and p_decoy", false),
        new Doubt(
            "length", "distance", "is not read: the fibre's length is distance, in km", false),
        new Doubt("qber", "", measured, false),
        new Doubt("error rate", "", measured, false));
  }

  @Override
  public Map<String, @Nullable Object> fields(Link used) {
    Map<String, @Nullable Object> fields = super.fields(used);
    unused(used).keySet().forEach(one -> fields.put(one.key(), null));
    return fields;
  }

  @Override
  protected List<String> lateKeys() {
    return keys().subList(LinkParameters.FIRST_COLUMNS, keys().size());
  }
}
