package keyrate.compat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import keyrate.cli.output.OptionAdvice;
import keyrate.figure.PinLabel;
import keyrate.figure.Scenario;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.subject.Pin;

/**
 * Turns the released scenario, with its pairs of fields, into the one that the program uses, and
 * back. It is not offered to other programs.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Convert {
  private Convert() {}

  public static keyrate.subject.Scenario in(Scenario old) {
    return new keyrate.subject.Scenario(Map.of(), old.overlays(), old.unknownKeys())
        .with(QubitSchema.INSTANCE, old.parameters(), pins(old.pins(), old.pinLabels()))
        .with(LinkSchema.INSTANCE, old.link(), pins(old.linkPins(), old.linkPinLabels()));
  }

  public static Scenario out(keyrate.subject.Scenario scenario) {
    List<Pin<Parameters>> pins = scenario.pins(QubitSchema.INSTANCE);
    List<Pin<Link>> linkPins = scenario.pins(LinkSchema.INSTANCE);
    // The released scenario has no sweeps, so it carries them as it does a newer version's keys.
    Map<String, Object> unknown = new LinkedHashMap<>(scenario.unknownKeys());
    Subjects.ALL.forEach(
        one ->
            scenario
                .sweep(one.schema())
                .ifPresent(sweep -> unknown.put(one.keys().sweep(), sweep.json())));
    return new Scenario(
        scenario.values(QubitSchema.INSTANCE),
        pins.stream().map(Pin::values).toList(),
        scenario.overlays(),
        scenario.values(LinkSchema.INSTANCE),
        linkPins.stream().map(Pin::values).toList(),
        labels(pins),
        labels(linkPins),
        unknown);
  }

  /** Runs a reader whose refusals were released in the words of the command line. */
  public static <T> T withOptions(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw new BadInputException(OptionAdvice.on(e), e);
    }
  }

  private static <V> List<Pin<V>> pins(List<V> values, List<PinLabel> labels) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i ->
                new Pin<>(
                    values.get(i),
                    labels.get(i).style(),
                    labels.get(i).name(),
                    labels.get(i).unknownKeys()))
        .toList();
  }

  private static <V> List<PinLabel> labels(List<Pin<V>> pins) {
    return pins.stream()
        .map(pin -> new PinLabel(pin.style(), pin.name(), pin.unknownKeys()))
        .toList();
  }
}
