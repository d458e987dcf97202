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
import keyrate.subject.Recipe;

/** The figures of a link. */
public final class LinkFigures {
  public static final List<Recipe<Link>> ALL =
      List.of(
          of("distance", LinkRateFigures::distance, false)
              .withOverlaysAlong(LinkParameters.DISTANCE),
          of("pulses", LinkRateFigures::pulses, false).withOverlaysAlong(LinkParameters.PULSES),
          of("photons", PhotonsFigure::build, true).withoutPins(),
          of("profile", ProfileFigure::build, true).withoutPins());

  private static final String NO_DISTANCE =
      "A loss profile has no distance, so these curves are for a fibre with the same hardware. The"
          + " figure profile shows the pass.";

  private LinkFigures() {}

  /** A figure that also shows other sources can use the settings of any. */
  private static Recipe<Link> of(
      String name, Function<LinkContext, FigureBuilder> builder, boolean oneSource) {
    return new Recipe<>(
        name,
        LinkSection.INSTANCE,
        (link, bench, work) -> {
          if (!name.equals("distance") || !link.has(LOSS_PROFILE)) {
            return new LinkContext(link, bench.links(), work).build(builder);
          }
          Figure fibre = new LinkContext(link.overFibre(), bench.links(), work).build(builder);
          return FigureBuilder.from(fibre)
              .only(fibre.series().stream().filter(one -> one.role() != Role.TODAY).toList())
              .context(List.of(NO_DISTANCE))
              .build();
        },
        link -> {
          Map<Parameter<?>, String> unused = LinkSchema.INSTANCE.unused(link);
          unused.keySet().removeIf(one -> !oneSource && !LinkParameters.isUsed(one, link.source()));
          return unused;
        });
  }
}
