package keyrate.link;

import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    fields.put(P_KEY_BASIS_BOB.key(), used.bobsBasis().orElse(null));
    unused(used).keySet().forEach(one -> fields.put(one.key(), null));
    return fields;
  }

  @Override
  public List<String> caveats(Link link) {
    boolean empty =
        link.uses(VACUUM)
            && link.get(VACUUM) + link.get(VACUUM_LEAK) == 0
            && !(link.has(P_SIGNAL) && link.has(P_DECOY) && OutcomeTable.intensitiesOf(link) == 2);
    return empty && link.isInexact() ? List.of(LinkWords.EMPTY_VACUUM) : List.of();
  }

  /** Leaves out what a reader of format 1 would not know, wherever that says nothing. */
  @Override
  public Map<String, Object> given(Link link) {
    Map<String, Object> given = super.given(link);
    late()
        .filter(one -> link.find(one).equals(one.byDefault()))
        .forEach(one -> given.remove(one.key()));
    return given;
  }

  @Override
  public int format(Link link) {
    boolean unequal = !link.bobsBasis().equals(link.find(P_KEY_BASIS));
    return unequal || link.get(INTENSITY_TOLERANCE) + link.get(VACUUM_LEAK) > 0 ? 2 : 1;
  }

  private Stream<Parameter<?>> late() {
    return parameters().stream().skip(LinkParameters.FIRST_COLUMNS);
  }

  @Override
  protected List<String> lateKeys() {
    return keys().subList(LinkParameters.FIRST_COLUMNS, keys().size());
  }
}
