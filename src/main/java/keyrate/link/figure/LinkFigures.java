package keyrate.link.figure;

import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.kit.FigureBuilder;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;
import keyrate.subject.FigureKind;

/** The figures of a link. */
public final class LinkFigures {
  public static final FigureKind<Link> DISTANCE =
      of("distance", LinkFigures::distance, false).withOverlaysAlong(LinkParameters.DISTANCE);
  public static final FigureKind<Link> PULSES =
      of("pulses", context -> context.build(LinkRateFigures::pulses), false)
          .withOverlaysAlong(LinkParameters.PULSES);
  public static final FigureKind<Link> PHOTONS =
      of("photons", context -> context.build(PhotonsFigure::build), true).withoutPins();
  public static final FigureKind<Link> PROFILE =
      of("profile", context -> context.build(ProfileFigure::build), true).withoutPins();

  public static final List<FigureKind<Link>> ALL = List.of(DISTANCE, PULSES, PHOTONS, PROFILE);

  private static final String NO_DISTANCE =
      "A loss profile has no distance, so these curves are for a fibre with the same hardware. The"
          + " figure profile shows the pass.";

  private LinkFigures() {}

  private static Figure distance(LinkContext context) {
    if (!context.link().has(LOSS_PROFILE)) {
      return context.build(LinkRateFigures::distance);
    }
    Figure fibre =
        new LinkContext(context.link().overFibre(), context.cache(), context.work())
            .build(LinkRateFigures::distance);
    return FigureBuilder.from(fibre)
        .only(fibre.series().stream().filter(one -> one.role() != Role.TODAY).toList())
        .context(List.of(NO_DISTANCE))
        .build();
  }

  /** A figure that also shows other sources can use the settings of any. */
  private static FigureKind<Link> of(
      String name, Function<LinkContext, Figure> builder, boolean oneSource) {
    return new FigureKind<>(
        name,
        LinkFigureRules.INSTANCE,
        (link, cache, work) -> builder.apply(new LinkContext(link, LinkCache.in(cache), work)),
        link -> {
          Map<Parameter<?>, String> unused = LinkSchema.INSTANCE.unused(link);
          unused.keySet().removeIf(one -> !oneSource && !LinkParameters.isUsed(one, link.source()));
          return unused;
        });
  }
}
