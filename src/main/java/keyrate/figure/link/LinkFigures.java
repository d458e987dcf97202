package keyrate.figure.link;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.kit.Recipe;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;

/** The figures of a link. */
public final class LinkFigures {
  public static final List<Recipe<Link>> ALL =
      List.of(
          of("distance", LinkRateFigures::distance, false)
              .withOverlaysAlong(LinkParameters.DISTANCE),
          of("pulses", LinkRateFigures::pulses, false).withOverlaysAlong(LinkParameters.PULSES),
          of("photons", PhotonsFigure::build, true).withoutPins());

  private LinkFigures() {}

  /** A figure that also shows other sources can use the settings of any. */
  private static Recipe<Link> of(
      String name, Function<LinkContext, FigureBuilder> builder, boolean oneSource) {
    return new Recipe<>(
        name,
        LinkSection.INSTANCE,
        (link, bench, work) -> new LinkContext(link, bench.links(), work).build(builder),
        link -> oneSource ? LinkSchema.INSTANCE.unused(link) : Map.of());
  }
}
