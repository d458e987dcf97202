package keyrate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import keyrate.figure.Overlay;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameters;
import keyrate.subject.Pin;
import keyrate.subject.Scenario;

/** Makes scenarios of the qubit protocols. */
public final class Scenarios {
  private Scenarios() {}

  /** The pins take the styles in order, and have no names. */
  public static Scenario of(Parameters parameters, List<Parameters> pins, List<Overlay> overlays) {
    List<Pin<Parameters>> styled =
        IntStream.range(0, pins.size())
            .mapToObj(i -> new Pin<>(pins.get(i), i, "", Map.of()))
            .toList();
    return Scenario.EMPTY.with(QubitSchema.INSTANCE, parameters, styled).withOverlays(overlays);
  }
}
