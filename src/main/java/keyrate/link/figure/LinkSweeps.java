package keyrate.link.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.search.LinkResult;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Sweep;
import keyrate.subject.sweep.Output;
import keyrate.subject.sweep.SweepFigure;
import keyrate.subject.sweep.Sweepable;

/** The sweeps of a lossy link. */
public enum LinkSweeps implements Sweepable<Link> {
  INSTANCE;

  private static final String PER_PULSE = "bits/pulse";
  private static final Output STANDARD =
      new Output("standard_rate", "Lim et al.’s rate at our settings", PER_PULSE, true);
  private static final String THEIRS =
      "These rates are by Lim et al.’s analysis, at our settings, and are not certified here.";
  private static final Map<Output, ToDoubleFunction<LinkResult>> OUTPUTS = outputsOfAResult();
  private static final FigureKind<Link> FIGURE =
      new FigureKind<>(
          "link-sweep",
          LinkFigureRules.INSTANCE,
          new SweepFigure<>(INSTANCE, INSTANCE.usual(Link.DEFAULTS)),
          link -> Map.of());

  private static Map<Output, ToDoubleFunction<LinkResult>> outputsOfAResult() {
    Map<Output, ToDoubleFunction<LinkResult>> all = new LinkedHashMap<>();
    all.put(
        new Output("rate", "Key rate", PER_PULSE, true),
        result -> result.keyLength() == 0 ? 0 : result.rate());
    all.put(
        new Output("key_length", "Key length", "bits", true),
        result -> (double) result.keyLength());
    all.put(
        new Output(LinkFigureRules.PER_SECOND, "Key per second", "bits/s", true),
        LinkResult::bitsPerSecond);
    all.put(new Output("qber", "Error rate", "", false), LinkResult::errorRate);
    all.put(STANDARD, result -> Math.max(0, result.standardRate().orElse(Double.NaN)));
    all.put(
        new Output(LinkSchema.KEY_SPREAD, "Spread of the key length", "bits", false),
        result -> result.keyLength() == 0 ? 0 : Math.rint(result.keySpread()));
    for (Parameter<Double> one : LinkParameters.SEARCHED) {
      all.put(Output.best(one), result -> result.link().find(one).orElse(Double.NaN));
    }
    return all;
  }

  @Override
  public FigureKind<Link> figure() {
    return FIGURE;
  }

  @Override
  public Sweep usual(Link link) {
    return new Sweep("dark_count=1e-8..1e-4", "distance=50,100,150", LinkFigureRules.PER_SECOND);
  }

  @Override
  public List<Output> outputs() {
    return List.copyOf(OUTPUTS.keySet());
  }

  @Override
  public Solved<Link> solve(Link problem, Output y, ResultCache cache, Work work) {
    LinkResult result = LinkCache.in(cache).best(problem, work);
    List<String> remarks =
        new ArrayList<>(List.of(y.equals(STANDARD) ? THEIRS : LinkResult.STANDING));
    remarks.addAll(schema().caveats(problem, Set.of()));
    if (!y.isKey() && result.keyLength() == 0) {
      remarks.add(CLOSEST);
    }
    if (!result.converged()) {
      remarks.add(LinkResult.OPEN_GAP);
    }
    return new Solved<>(
        result.link(), Objects.requireNonNull(OUTPUTS.get(y)).applyAsDouble(result), remarks);
  }

  @Override
  public int draftPoints() {
    return 9;
  }

  @Override
  public Map<Parameter<?>, String> idle(Link link, Output y) {
    Map<Parameter<?>, String> idle = schema().unused(link);
    if (!y.key().equals(LinkFigureRules.PER_SECOND)) {
      idle.put(LinkParameters.CLOCK, "it only turns the rate into " + LinkFigureRules.PER_SECOND);
    }
    if (link.get(LinkParameters.DISTANCE) == 0) {
      idle.putIfAbsent(LinkParameters.ATTENUATION, "the distance is 0");
    }
    return idle;
  }
}
