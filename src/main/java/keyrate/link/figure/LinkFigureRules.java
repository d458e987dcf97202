package keyrate.link.figure;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.meaning.Quantity;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.LossProfile;
import keyrate.link.Source;
import keyrate.link.search.LinkResult;
import keyrate.rate.Parameter;
import keyrate.subject.FigureRules;
import org.jspecify.annotations.Nullable;

/** How figures treat the values of a lossy link. */
public final class LinkFigureRules extends FigureRules<Link> {
  public static final LinkFigureRules INSTANCE = new LinkFigureRules();

  static final String PER_SECOND = "bits_per_second";

  private LinkFigureRules() {
    super(LinkSchema.INSTANCE, List.of(LinkParameters.DISTANCE, LinkParameters.PULSES));
  }

  @Override
  public Optional<Link> own(@Nullable Object values) {
    return values instanceof Link link ? Optional.of(link) : Optional.empty();
  }

  @Override
  public String words(Parameter<?> parameter, Object value) {
    return value instanceof LossProfile profile
        ? "a loss profile of " + profile
        : value instanceof Source source ? source.inWords() : super.words(parameter, value);
  }

  @Override
  protected String name(Parameter<?> parameter) {
    return parameter == P_KEY_BASIS_BOB ? parameter.wording().name() : super.name(parameter);
  }

  @Override
  protected String absent(Parameter<?> parameter) {
    return parameter == P_KEY_BASIS_BOB ? "Bob’s basis as Alice’s" : super.absent(parameter);
  }

  @Override
  protected boolean isPinned(Series series, Link pin) {
    // The distance plot draws a fibre in place of a loss profile. That curve is not the pinned
    // link.
    boolean own =
        series.points().stream()
            .flatMap(point -> own(point.values()).stream())
            .allMatch(link -> link.has(LOSS_PROFILE) == pin.has(LOSS_PROFILE));
    return own && (series.id().equals(pin.source().toString()) || series.role() == Role.TODAY);
  }

  @Override
  protected boolean tellsApart(Parameter<?> parameter, Link pin, Link current) {
    return pin.uses(parameter) && !(parameter == PULSES && pin.has(LOSS_PROFILE));
  }

  /** Settings that are not named are at their best. */
  @Override
  protected List<String> settings(
      Figure figure, Link link, Set<Parameter<?>> unused, Set<Parameter<?>> varied) {
    List<String> parts = new ArrayList<>(List.of("BB84 over a lossy link"));
    boolean fibre = figure.view().x().quantity().is(DISTANCE);
    Map<String, Object> given = schema().given(fibre ? link.overFibre() : link);
    if ((fibre || !link.has(LOSS_PROFILE)) && !figure.view().y().key().equals(PER_SECOND)) {
      given.remove(CLOCK.key());
    }
    varied.forEach(one -> given.remove(one.key()));
    given.forEach((key, value) -> parts.add(words(schema().parameter(key), value)));
    return parts;
  }

  @Override
  protected Optional<Double> rateBetween(
      Link from, Link to, double share, Quantity along, double x) {
    Link blend = from.towards(to, share);
    Link there =
        along.is(PULSES) ? blend.sending(Math.round(x)) : blend.with(LinkParameters.DISTANCE, x);
    return Optional.of(LinkResult.expected(there).rate());
  }
}
